namespace BranchCut.Optical;

/// <summary>The checks of link terms and route limits that the verifiers share. No formulation uses them.</summary>
internal static class PlanningChecks
{
    /// <summary>The lanes that hold less than is installed, or more than they may.</summary>
    /// <param name="network">The network.</param>
    /// <param name="terms">The terms.</param>
    /// <param name="capacities">By arc or by link.</param>
    /// <param name="unit">What they count, in the plural.</param>
    public static IEnumerable<string> FindFaults(Network network, LinkTerms terms, IReadOnlyList<int> capacities, string unit)
    {
        foreach (var (lane, count) in capacities.Index())
        {
            var arc = ArcOf(network, capacities, lane);
            var term = terms[Network.LinkOf(arc)];
            if (count < term.Installed)
            {
                yield return $"The link from {network.Pair(arc)} has {count} {unit}, but {term.Installed} are installed.";
            }

            if (count > term.Max)
            {
                yield return $"The link from {network.Pair(arc)} has {count} {unit}, but may hold only {term.Max}.";
            }
        }
    }

    /// <summary>The cost of what is bought, for capacities by arc or by link.</summary>
    public static double Cost(Network network, LinkTerms terms, IReadOnlyList<int> capacities, Func<int, double> usualPriceOfLink) =>
        capacities.Select((count, lane) =>
        {
            var link = Network.LinkOf(ArcOf(network, capacities, lane));
            return (count - (terms[link].Installed ?? 0)) * (terms[link].Price ?? usualPriceOfLink(link));
        }).Sum();

    /// <summary>The paths, which must be simple paths of their demands, that have too many hops or km.</summary>
    public static IEnumerable<string> FindFaults(
        Network network, IReadOnlyList<Demand> demands, RouteLimits limits, IEnumerable<RoutedDemand> routes)
    {
        foreach (var (demand, path, _) in routes)
        {
            int?[] hopLimits = [limits.MaxHops, demands[demand].MaxHops];
            var pair = network.Pair(demands[demand]);
            var km = path.Arcs.ToArray().Sum(arc => network.Links[Network.LinkOf(arc)].Length);
            if (path.Hops > hopLimits.Min())
            {
                yield return $"A path from {pair} has {path.Hops} hops, but may have only {hopLimits.Min()}.";
            }

            if (km > limits.MaxLength * (1 + 1e-9))
            {
                yield return FormattableString.Invariant($"A path from {pair} has {km:0.###} km, but may have only {limits.MaxLength}.");
            }
        }
    }

    private static int ArcOf(Network network, IReadOnlyList<int> capacities, int lane) =>
        capacities.Count == network.ArcCount ? lane : 2 * lane;
}
