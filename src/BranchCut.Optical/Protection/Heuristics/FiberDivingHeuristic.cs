namespace BranchCut.Optical;

/// <summary>
/// A depth-first search from the node that rounds fibers, and then routes, with a few steps back allowed. The LP has many
/// optima, so a dive learns late that it has left no room under the incumbent, and the last few choices are often enough to mend.
/// </summary>
internal sealed class FiberDivingHeuristic : IHeuristic
{
    private const int MaxDepth = 1000;
    private const int MaxDeadEnds = 40;

    private int deadEndsLeft;

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.4, Slice = 30_000, Advance = 30_000 };

    public void Run(HeuristicContext context)
    {
        using var probe = context.Probe();
        deadEndsLeft = MaxDeadEnds;

        // A dive that is cut short is wasted, so it may overdraw.
        Dive(context, probe, 0, end: context.Work + (10 * context.Budget));
    }

    private void Dive(HeuristicContext context, Probe probe, int depth, long end)
    {
        if (probe.Solve(iterationLimit: 10_000) is not { IsOptimal: true } result || result.Objective >= context.Cutoff)
        {
            deadEndsLeft--;
            return;
        }

        // The nearest to whole, blurred so that dives differ.
        double Distance(Candidate candidate) => Math.Min(candidate.Fraction, 1 - candidate.Fraction) + context.Random.NextDouble();
        if (probe.Candidates().MinBy(Distance) is not { } next)
        {
            context.Submit(probe.Values);
            deadEndsLeft = 0;
            return;
        }

        var mark = probe.Mark;
        foreach (var up in (bool[])[next.Fraction >= 0.5, next.Fraction < 0.5])
        {
            if (deadEndsLeft > 0 && depth < MaxDepth && context.Work < end && !context.IsStopping && probe.Restrict(next, up))
            {
                Dive(context, probe, depth + 1, end);
            }

            probe.Backtrack(mark);
        }
    }
}
