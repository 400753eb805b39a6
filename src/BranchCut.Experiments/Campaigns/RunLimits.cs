namespace BranchCut.Experiments.Campaigns;

/// <summary>What a run may use.</summary>
/// <param name="Seconds">The time limit that the solver is told.</param>
internal sealed record RunLimits(double Seconds)
{
    /// <summary>The time at which the process is ended, if it has ignored its limit.</summary>
    public double CapSeconds { get; init; } = (1.5 * Seconds) + 10;

    /// <summary>The size at which the process is ended.</summary>
    public int Megabytes { get; init; } = 4096;

    public int Threads { get; init; } = 1;
}
