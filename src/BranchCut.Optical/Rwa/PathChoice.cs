namespace BranchCut.Optical;

/// <summary>How a pair's K candidate paths are chosen. Ties fall the same way on every run.</summary>
public enum PathChoice
{
    /// <summary>The shortest in km.</summary>
    Length,

    /// <summary>Those of fewest hops.</summary>
    Hops,

    /// <summary>Each is the cheapest new path, where a link costs 1, doubled for every earlier path of the pair on it.</summary>
    Diverse,
}

/// <summary>The paths that each choice stands for. They are part of a problem's definition.</summary>
internal static class PathChoices
{
    public static double[] LinkLengths(this PathChoice choice, Network network) =>
        choice == PathChoice.Length ? network.RequireLengths() : [.. network.Links.Select(_ => 1.0)];

    public static Route[][] List(this PathChoice choice, Network network, IReadOnlyList<Commodity> commodities, int count)
    {
        if (choice != PathChoice.Diverse)
        {
            return PathOptions.Shortest(network, commodities, choice.LinkLengths(network), count);
        }

        // The k-th path can take a search past all the earlier ones.
        ModelSize.Require((double)commodities.Count * count * count, "--paths K can be left out to allow all paths");
        return [.. commodities.Select(commodity => Diverse(network, commodity.Source, commodity.Target, count, commodity.Limits))];
    }

    public static Route[] Diverse(Network network, int source, int target, int count, RouteLimits? limits = null)
    {
        Deadline.Check();
        var finder = new PathFinder(network);
        var limited = new RouteFinder(network);
        var costs = new double[network.ArcCount];
        Array.Fill(costs, 1);
        var routes = new List<Route>();
        IEnumerable<Route> ByCost() => limits is null || limits == RouteLimits.None
            ? finder.ByCost(source, target, costs)
            : limited.ByCost(source, target, costs, limits);
        while (routes.Count < count && ByCost().FirstOrDefault(route => !routes.Contains(route)) is { } next)
        {
            routes.Add(next);
            foreach (var arc in next.Arcs)
            {
                // Infinity would ban the link.
                costs[arc] = costs[Network.Reverse(arc)] = Math.Min(2 * costs[arc], 1e12);
            }
        }

        return [.. routes];
    }
}
