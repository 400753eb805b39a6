namespace BranchCut.Optical;

/// <summary>
/// A depth-first search from the node that rounds fibers, and then routes, with a few steps back allowed. The LP has many
/// optima, so a dive learns late that it has left no room under the incumbent, and the last few choices are often enough to mend.
/// Every other dive starts with the <see cref="ThinDirections"/>, if there are any.
/// </summary>
internal sealed class FiberDivingHeuristic(Variable[] fibers) : IHeuristic
{
    private const int MaxDepth = 1000;
    private const int MaxDeadEnds = 40;

    private int deadEndsLeft;
    private bool roundsFibersFirst;

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.4, Slice = 30_000, Advance = 30_000 };

    public void Run(HeuristicContext context)
    {
        using var probe = context.Probe();
        deadEndsLeft = MaxDeadEnds;
        roundsFibersFirst = !roundsFibersFirst;

        // A dive that is cut short is wasted, so it may overdraw.
        Dive(context, probe, 0, end: context.Work + (10 * context.Budget));
    }

    private static double Distance(double value) => Math.Abs(value - Math.Round(value));

    private void Dive(HeuristicContext context, Probe probe, int depth, long end)
    {
        if (probe.Solve(iterationLimit: 10_000) is not { IsOptimal: true } result || result.Objective >= context.Cutoff)
        {
            deadEndsLeft--;
            return;
        }

        // The nearest to whole, blurred so that dives differ.
        if (Fractional(probe).MinBy(variable => Distance(probe.Values[variable.Index]) + context.Random.NextDouble()) is not { } next)
        {
            context.Submit(probe.Values);
            deadEndsLeft = 0;
            return;
        }

        var mark = probe.Mark;
        var value = probe.Values[next.Index];
        var floor = Math.Floor(value);
        foreach (var up in (bool[])[value - floor >= 0.5, value - floor < 0.5])
        {
            var mayGoOn = deadEndsLeft > 0 && depth < MaxDepth && context.Work < end && !context.IsStopping;
            if (mayGoOn && probe.Restrict(next, up ? floor + 1 : next.Lower, up ? next.Upper : floor))
            {
                Dive(context, probe, depth + 1, end);
            }

            probe.Backtrack(mark);
        }
    }

    private List<Variable> Fractional(Probe probe) =>
        roundsFibersFirst && fibers.Where(count => Distance(probe.Values[count.Index]) > 1e-5).ToList() is [_, ..] counts
            ? counts
            : [.. probe.Candidates().Select(candidate => candidate.Variable)];
}
