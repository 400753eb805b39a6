namespace BranchCut;

/// <summary>
/// Rounds one variable and solves the LP again until the point is whole. The rule for rounding changes from call to call.
/// </summary>
internal sealed class DivingHeuristic : IHeuristic
{
    private Locks? locks;
    private int calls;

    private enum Rule
    {
        FewerLocks,
        Nearest,
        TowardIncumbent,
        Up,
    }

    public HeuristicSchedule Schedule { get; } = new() { Share = 0.05, Slice = 5000, Advance = 10_000 };

    public void Run(HeuristicContext context)
    {
        locks ??= new Locks(context);
        var rule = (Rule)(calls++ % 4);

        // A dive that is cut short is wasted, so it may overdraw; the account is then in debt for a while.
        var end = context.Work + (context.Incumbent is null ? 50 : 10) * context.Budget;
        using var probe = context.Probe();
        var isAlive = probe.Solve().IsOptimal;

        // Unbounded integers can be rounded for ever.
        for (var steps = 100 + (4 * context.Variables.Count); steps > 0 && isAlive && context.Work < end && !context.IsStopping; steps--)
        {
            var candidates = probe.Candidates();
            if (candidates.Count == 0)
            {
                isAlive = !context.Submit(probe.Values) && probe.AddCuts(context.ViolatedRows) && probe.Solve().IsOptimal;
                continue;
            }

            var next = candidates.MinBy(candidate => GoesUp(context, rule, candidate) ? 1 - candidate.Fraction : candidate.Fraction)!;
            var up = GoesUp(context, rule, next);
            isAlive = Descend(context, probe, next, up) || Descend(context, probe, next, !up);
        }
    }

    private static bool Descend(HeuristicContext context, Probe probe, Candidate candidate, bool up)
    {
        var mark = probe.Mark;
        if (probe.Restrict(candidate, up) && probe.Solve(iterationLimit: 10_000) is { IsOptimal: true } result
            && result.Objective < context.Cutoff)
        {
            return true;
        }

        probe.Backtrack(mark);
        return false;
    }

    private bool GoesUp(HeuristicContext context, Rule rule, Candidate candidate) => rule switch
    {
        Rule.FewerLocks when locks!.SaferDirection(candidate.Variable) is { } up => up,
        Rule.TowardIncumbent when context.Incumbent is { } incumbent => candidate.ValueIn(incumbent) > candidate.Value,
        Rule.Up => true,
        _ => candidate.Fraction >= 0.5,
    };
}
