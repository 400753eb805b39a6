namespace BranchCut.Networks;

/// <summary>Traffic from one node to another. Each problem says what its unit is.</summary>
/// <param name="Source">The index of the node where it starts.</param>
/// <param name="Target">The index of the node where it ends.</param>
/// <param name="Value">How much there is.</param>
public sealed record Demand(int Source, int Target, decimal Value)
{
    /// <summary>By how much the value may be exceeded, if that is given.</summary>
    public decimal? Deviation { get; init; }

    /// <summary>The probability that each of its connections is on, if that is given.</summary>
    public decimal? Load { get; init; }

    /// <summary>The most links on its paths, if it has a limit of its own.</summary>
    public int? MaxHops { get; init; }

    /// <summary>The line that first gave this demand, so that a problem that refuses it can point there.</summary>
    public SourceLine? Origin { get; init; }
}
