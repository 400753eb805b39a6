using System.Diagnostics;

namespace BranchCut.Peers.Solvers;

/// <summary>One clock for all steps of a solve, so that reading and converting the model count against its limit.</summary>
internal sealed class Deadline(double? seconds)
{
    // Far beyond any run, and still within what each solver accepts as a time limit.
    private const double Never = 1e9;

    private readonly Stopwatch stopwatch = Stopwatch.StartNew();

    public double Elapsed => stopwatch.Elapsed.TotalSeconds;

    public double Remaining => Math.Clamp((seconds ?? Never) - Elapsed, 0, Never);
}
