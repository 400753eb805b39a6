namespace BranchCut.Optical;

/// <summary>Why some commodity has no path at all.</summary>
internal static class RouteObstacles
{
    /// <summary>The first commodity's reason, or null if each has a path over open links and within its limits.</summary>
    /// <param name="network">The network.</param>
    /// <param name="commodities">What is routed.</param>
    /// <param name="isOpen">Whether a link can carry anything.</param>
    public static string? Find(Network network, IEnumerable<Commodity> commodities, Func<int, bool> isOpen)
    {
        var finder = new RouteFinder(network);
        var hops = network.Links.Select(link => isOpen(link.Index) ? 1 : double.PositiveInfinity).ToList().ByArc();
        var hasClosed = hops.Contains(double.PositiveInfinity);
        foreach (var commodity in commodities.Where(commodity => hasClosed || commodity.IsLimited))
        {
            if (finder.Cheapest(commodity.Source, commodity.Target, hops, commodity.Limits) is null)
            {
                return Explain(network, commodity, hops);
            }
        }

        return null;
    }

    private static string Explain(Network network, Commodity commodity, double[] hops)
    {
        var (_, source, target, _) = commodity;
        var finder = new PathFinder(network);
        var pair = network.Pair(source, target);
        if (finder.Shortest(source, target, hops) is not { } fewest)
        {
            var distances = new double[network.Nodes.Count];
            finder.Distances(source, hops, distances);
            var around = NodeSet.Where(distances.Length, node => double.IsFinite(distances[node])).ArcsOut(network);
            var closed = Wording.Some([.. around.Select(arc => network.Pair(arc))], Wording.ManyShown);
            return $"There is no path from {pair} over links that can carry anything. These can have no capacity: {closed}.";
        }

        var cause = $"There is no path from {pair} of {commodity.Limits.Describe()}: the shortest has {Wording.Count(fewest.Hops, "hop")}";
        if (commodity.Limits.MaxLength is null)
        {
            return $"{cause}.";
        }

        double[] km = [.. network.RequireLengths().ByArc().Zip(hops, (length, hop) => double.IsFinite(hop) ? length : hop)];
        return FormattableString.Invariant($"{cause}, and none has less than {finder.Shortest(source, target, km)!.Cost(km):0.###} km.");
    }
}
