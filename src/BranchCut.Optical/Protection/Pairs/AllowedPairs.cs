namespace BranchCut.Optical;

/// <summary>Which pairs of paths a problem's requests may take.</summary>
internal static class AllowedPairs
{
    /// <summary>
    /// By commodity, its shortest pairs; null if every pair is allowed. Once the run is stopping, the lists are cut short:
    /// they still give designs, but no bound.
    /// </summary>
    public static PathPair[][]? Of(ProtectionProblem problem, Func<bool> isStopping)
    {
        if (problem.Paths is not { } count)
        {
            return null;
        }

        var ranking = new PairRanking(problem.Network);
        var entries = 0.0;
        PathPair Counted(PathPair pair)
        {
            ModelSize.Require(entries += 10.0 * (pair.First.Hops + pair.Second.Hops), "--paths K can be left out to allow all pairs");
            return pair;
        }

        IEnumerable<PathPair> ByLength(Commodity commodity) =>
            ranking.Below(double.PositiveInfinity, commodity.Source, commodity.Target, problem.Lengths, problem.Lengths, commodity.Limits)
                .TakeWhile((_, rank) => rank == 0 || !isStopping());
        return [.. problem.Commodities.Select(commodity => ByLength(commodity).Take(count).Select(Counted).ToArray())];
    }

    /// <summary>Why some request has no pair at all, or null if all have one.</summary>
    public static string? FindObstacle(ProtectionProblem problem)
    {
        var network = problem.Network;
        if (DemandChecks.FindUnreachable(network, problem.Demands) is { } cause)
        {
            return cause;
        }

        // A bridge on one path between two nodes is on them all; without one, there are two disjoint paths (Menger).
        var bridges = Connectivity.Bridges(network).ToHashSet();
        var finder = new PathFinder(network);
        var obstacles =
            from commodity in bridges.Count == 0 ? [] : problem.Commodities
            from arc in finder.FewestHops(commodity.Source, commodity.Target)!.Arcs.ToArray()
            where bridges.Contains(Network.LinkOf(arc))
            select $"The requests from {network.Pair(commodity.Source, commodity.Target)} cannot be protected: "
                + $"every path crosses the link from {network.Pair(arc)}.";
        return obstacles.FirstOrDefault()
            ?? RouteObstacles.Find(network, problem.Commodities, problem.Links.IsOpen)
            ?? FindUnpaired(problem);
    }

    /// <summary>A cheapest pair within a commodity's limits, if there is any.</summary>
    public static PathPair? Cheapest(Network network, Commodity commodity, double[] costs) =>
        new PairRanking(network).Below(double.PositiveInfinity, commodity.Source, commodity.Target, costs, costs, commodity.Limits)
            .FirstOrDefault();

    private static string? FindUnpaired(ProtectionProblem problem)
    {
        if (!problem.Links.HasMax && !problem.HasLimits)
        {
            return null;
        }

        var network = problem.Network;
        var finder = new PairFinder(network);
        var hops = problem.Links.BanClosed(Enumerable.Repeat(1.0, network.ArcCount));
        foreach (var commodity in problem.Commodities)
        {
            var cause = $"The requests from {network.Pair(commodity.Source, commodity.Target)} cannot be protected";
            if (finder.Shortest(commodity.Source, commodity.Target, hops) is not { } pair)
            {
                return $"{cause}: every path that can have fibers crosses the link from {network.Pair(Bridge(network, commodity, hops))}.";
            }

            if (!problem.Allows(pair.For(commodity, 1)) && Cheapest(network, commodity, hops) is null)
            {
                return $"{cause}: no two paths that share no link have {commodity.Limits.Describe()} each.";
            }
        }

        return null;
    }

    private static int Bridge(Network network, Commodity commodity, double[] costs)
    {
        var finder = new PathFinder(network);
        Route? Without(int? banned) => finder.Shortest(
            commodity.Source, commodity.Target, [.. costs.Select((cost, arc) => arc == banned ? double.PositiveInfinity : cost)]);
        return Without(null)!.Arcs.ToArray().First(arc => Without(arc) is null);
    }
}
