namespace BranchCut.Optical;

/// <summary>Which paths a demand may take.</summary>
public sealed record RouteLimits
{
    /// <summary>No limit.</summary>
    public static RouteLimits None { get; } = new();

    /// <summary>The most links on a path, or null for any number.</summary>
    public int? MaxHops { get; init; }

    /// <summary>The most km of a path, or null for any length.</summary>
    public double? MaxLength { get; init; }

    /// <summary>The greatest sum of lengths that counts as within the limit, allowing for its rounding.</summary>
    internal double Reach => MaxLength * (1 + 1e-12) ?? double.PositiveInfinity;

    /// <summary>Whether a route keeps to the limits.</summary>
    public bool Allow(Network network, Route route) =>
        route.Hops <= (MaxHops ?? int.MaxValue)
        && (MaxLength is null || route.Arcs.ToArray().Sum(arc => network.Links[Network.LinkOf(arc)].Length) <= Reach);
}
