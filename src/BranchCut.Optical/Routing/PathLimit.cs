namespace BranchCut.Optical;

/// <summary>For verifiers: checks that a route is no longer than its pair's K-th shortest path. A tie may fall either way.</summary>
internal sealed class PathLimit(Network network, double[] linkLengths, int count)
{
    private readonly PathFinder finder = new(network);
    private readonly double[] lengths = linkLengths.ByArc();

    /// <summary>Only the paths within these count.</summary>
    public RouteLimits Limits { get; init; } = RouteLimits.None;

    public string? FindFault(Demand demand, Route route)
    {
        var length = route.Cost(lengths) * (1 - 1e-12);
        var shorter = finder.ByCost(demand.Source, demand.Target, lengths).TakeWhile(other => other.Cost(lengths) < length)
            .Where(other => Limits.Of(demand).Allow(network, other)).Take(count).Count();
        return shorter < count ? null : $"A route from {network.Pair(demand)} is not among its {count} shortest paths.";
    }
}
