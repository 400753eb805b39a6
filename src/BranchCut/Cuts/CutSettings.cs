namespace BranchCut;

/// <summary>How much is separated, and how long cuts are kept.</summary>
public sealed record CutSettings
{
    /// <summary>The most rounds of separation at the root. They end sooner when the bound stalls.</summary>
    public int RootRounds { get; init; } = 50;

    /// <summary>The root's bound has stalled when this many rounds gained under a hundredth of what all rounds did.</summary>
    public int StallRounds { get; init; } = 4;

    /// <summary>The most rounds at any other node.</summary>
    public int NodeRounds { get; init; } = 1;

    /// <summary>The most cuts that enter the LP in one round.</summary>
    public int CutsPerRound { get; init; } = 50;

    /// <summary>A cut is left out of a round if the cosine between it and a better one exceeds this.</summary>
    public double MaxParallelism { get; init; } = 0.9;

    /// <summary>A cut leaves the LP for the pool once it was slack in more than this many solves in a row.</summary>
    public int LpAge { get; init; } = 4;

    /// <summary>A cut leaves the pool once this many scans in a row found it satisfied, or sooner if the pool is full.</summary>
    public int PoolAge { get; init; } = 200;
}
