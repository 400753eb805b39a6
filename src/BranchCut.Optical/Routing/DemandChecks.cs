namespace BranchCut.Optical;

/// <summary>What every problem asks of its demands.</summary>
internal static class DemandChecks
{
    public static string Pair(this Network network, int source, int target) =>
        $"\"{network.NameOf(source)}\" to \"{network.NameOf(target)}\"";

    public static string Pair(this Network network, Demand demand) => network.Pair(demand.Source, demand.Target);

    public static string Pair(this Network network, int arc) => network.Pair(network.Tail(arc), network.Head(arc));

    public static void RequireEnds(Network network, IReadOnlyList<Demand> demands)
    {
        if (demands.Count == 0)
        {
            throw new InputException(network.Name, "there are no demands; give some with --demands FILE or --demands all-pairs");
        }

        foreach (var demand in demands)
        {
            if ((uint)demand.Source >= network.Nodes.Count || (uint)demand.Target >= network.Nodes.Count || demand.Source == demand.Target)
            {
                throw new InputException(
                    demand.Origin, $"a demand needs two different nodes of the network, not {demand.Source} and {demand.Target}");
            }

            if (demand.MaxHops < 0)
            {
                throw new InputException(demand.Origin, $"the hop limit \"{demand.MaxHops}\" is negative");
            }

            if (demand.Value < 0)
            {
                throw new InputException(demand.Origin, FormattableString.Invariant($"the value \"{demand.Value}\" is negative"));
            }
        }
    }

    /// <summary>The total of the values, which must be whole numbers of this unit.</summary>
    public static int RequireWhole(Network network, IReadOnlyList<Demand> demands, string units, int limit)
    {
        var total = 0m;
        foreach (var demand in demands)
        {
            if (!decimal.IsInteger(demand.Value))
            {
                FormattableString cause =
                    $"the value \"{demand.Value}\" from {network.Pair(demand)} is no whole number of {units}; --unit U makes it one";
                throw new InputException(demand.Origin, FormattableString.Invariant(cause));
            }

            total += Math.Min(demand.Value, int.MaxValue);
            if (total > limit)
            {
                throw new InputException(demand.Origin, $"the demands add up to more than {limit} {units}; --unit U makes them fewer");
            }
        }

        return (int)total;
    }

    /// <summary>Why some demand cannot be routed, or null if all can.</summary>
    public static string? FindUnreachable(Network network, IReadOnlyList<Demand> demands)
    {
        var finder = new PathFinder(network);
        var free = new double[network.ArcCount];
        var distances = new double[]?[network.Nodes.Count];
        foreach (var demand in demands)
        {
            if (distances[demand.Source] is not { } row)
            {
                finder.Distances(demand.Source, free, distances[demand.Source] = row = new double[network.Nodes.Count]);
            }

            if (demand.Value > 0 && double.IsInfinity(row[demand.Target]))
            {
                return $"There is no path from {network.Pair(demand)}.";
            }
        }

        return null;
    }
}
