using System.Diagnostics;

namespace BranchCut.Optical;

/// <summary>The user's limits, which all stages of a run share.</summary>
internal sealed class SharedLimits(SolverOptions options, EffortLog effort, CancellationToken cancellation)
{
    private readonly long start = Stopwatch.GetTimestamp();

    public CancellationToken Cancellation => cancellation;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public TimeSpan? TimeLeft => options.TimeLimit - Elapsed is { } left ? TimeSpan.FromTicks(Math.Max(0, left.Ticks)) : null;

    /// <summary>For a method that may never reach a model: the work that counts as a node, so that a node limit ends it too.</summary>
    public long? WorkPerNode { get; set; }

    /// <summary>The options, with what is left of each limit.</summary>
    public SolverOptions Remaining() => options with
    {
        TimeLimit = TimeLeft,
        NodeLimit = Less(options.NodeLimit, effort.Nodes),
        WorkLimit = Less(options.WorkLimit, effort.Work),
    };

    public StopReason? FindReached()
    {
        if (FindInterruption() is { } interruption)
        {
            return interruption;
        }

        if (effort.Work > options.WorkLimit)
        {
            return StopReason.WorkLimit;
        }

        return effort.Work / WorkPerNode > options.NodeLimit ? StopReason.NodeLimit : null;
    }

    /// <summary>The limits that are not counted in steps: a signal, the time and the memory. Any thread may ask.</summary>
    public StopReason? FindInterruption()
    {
        if (cancellation.IsCancellationRequested)
        {
            return StopReason.Cancelled;
        }

        if (TimeLeft == TimeSpan.Zero)
        {
            return StopReason.TimeLimit;
        }

        return options.MemoryLimit is { } bytes && Environment.WorkingSet > bytes ? StopReason.MemoryLimit : null;
    }

    private static long? Less(long? limit, long used) => limit is null ? null : Math.Max(0, limit.Value - used);
}
