namespace BranchCut.Optical;

/// <summary>Cheap pairs over open links and within the limits, for a local search. Each thread needs its own.</summary>
internal sealed class PairSearch(ProtectionProblem problem)
{
    private readonly PairFinder pairs = new(problem.Network);
    private readonly RouteFinder paths = new(problem.Network);

    /// <summary>The work units of the last search.</summary>
    public int Work { get; private set; }

    /// <summary>The cheapest pair if that is within the limits; otherwise a good one, or null if none is found at once.</summary>
    public PathPair? Find(Commodity commodity, double[] arcCosts)
    {
        var costs = problem.Links.HasMax ? problem.Links.BanClosed(arcCosts) : arcCosts;
        var pair = pairs.Shortest(commodity.Source, commodity.Target, costs)!;
        Work = pairs.Work + 1;
        if (!commodity.IsLimited || problem.Allows(pair.For(commodity, 1)))
        {
            return pair;
        }

        // One path of the cheapest pair leaves room for a second, which the cheapest path alone may not.
        Work += 12 * pairs.Work;
        var first = new[] { pair.First, pair.Second }.FirstOrDefault(path => commodity.Limits.Allow(problem.Network, path))
            ?? paths.Cheapest(commodity.Source, commodity.Target, costs, commodity.Limits)!;
        double[] left = [.. costs];
        foreach (var arc in first.Arcs)
        {
            left[arc] = left[Network.Reverse(arc)] = double.PositiveInfinity;
        }

        return paths.Cheapest(commodity.Source, commodity.Target, left, commodity.Limits) is { } second ? new(first, second) : null;
    }

    /// <summary>Some pair in any case. The commodity must have one.</summary>
    public PathPair Require(Commodity commodity, double[] arcCosts) =>
        Find(commodity, arcCosts) ?? AllowedPairs.Cheapest(problem.Network, commodity, problem.Links.BanClosed(problem.Lengths))!;
}
