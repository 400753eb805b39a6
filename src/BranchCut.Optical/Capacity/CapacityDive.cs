namespace BranchCut.Optical;

/// <summary>
/// Rounds the capacities one at a time, and then whatever else is fractional, and lets the LP reroute after each step. The most nearly
/// decided goes first, since that moves the least traffic. If the LP then leaves no room under the incumbent, it is rounded the other
/// way. Every other dive starts with the variables that the model branches on before the capacities, if there are any.
/// </summary>
internal sealed class CapacityDive(Variable[] capacities) : IHeuristic
{
    private const int MaxDepth = 1000;
    private const int MaxRowRounds = 50;

    private int deadEnds;
    private bool startsWithCapacities;

    public HeuristicSchedule Schedule { get; init; } = new() { Share = 0.1, Slice = 10_000, Advance = 50_000 };

    /// <summary>How many times its budget a dive may spend, since one that is cut short is wasted.</summary>
    public int Overdraft { get; init; } = 20;

    /// <summary>A value is rounded up if its fraction reaches a threshold, which each dive draws from this range.</summary>
    public (double Least, double Most) Threshold { get; init; } = (0.5, 0.5);

    /// <summary>The most that chance adds to a value's distance from being decided, so that dives differ.</summary>
    public double Blur { get; init; }

    /// <summary>If given, a dive steps back until it has met this many dead ends. If not, it ends where both ways of a step fail.</summary>
    public int? MaxDeadEnds { get; init; }

    /// <summary>Whether each LP is priced to the end. Otherwise a dive keeps to the routes at hand while they show promise.</summary>
    public bool PricesAll { get; init; } = true;

    /// <summary>The rows that an LP must be given before its point counts.</summary>
    public MissingRows? MissingRows { get; init; }

    /// <summary>Sees each point on the way, and may make a design of it. True ends the dive.</summary>
    public Func<HeuristicContext, ReadOnlySpan<double>, bool>? Finish { get; init; }

    public void Run(HeuristicContext context)
    {
        using var probe = context.Probe();
        Dive(context, probe, context.Work + (Overdraft * context.Budget));
    }

    /// <summary>Dives within the probe's present bounds, and returns to them.</summary>
    public void Dive(HeuristicContext context, Probe probe, long endWork)
    {
        var (least, most) = Threshold;
        var threshold = least < most ? least + ((most - least) * context.Random.NextDouble()) : least;
        deadEnds = 0;
        startsWithCapacities = !startsWithCapacities;
        Descend(new Descent(context, probe, threshold, endWork), depth: 0);
    }

    /// <summary>The value of the probe's LP with all the rows that it needs, or null if that is not below the limit.</summary>
    public double? SolveBelow(double limit, HeuristicContext context, Probe probe)
    {
        for (var round = 0; !context.IsStopping; round++)
        {
            var result = probe.Solve(PricesAll ? int.MaxValue : 10_000, PricesAll);
            if (!result.IsOptimal || result.Objective >= limit)
            {
                return null;
            }

            if (round == MaxRowRounds || MissingRows is null || !probe.AddCuts(MissingRows.ViolatedBy(context, probe.Values)))
            {
                return result.Objective;
            }
        }

        return null;
    }

    private static double Fraction(double value) => value - Math.Floor(value);

    /// <summary>Whether the dive is over. If not, it has met a dead end, and goes on from an earlier step.</summary>
    private bool Descend(Descent descent, int depth)
    {
        var (context, probe, threshold, endWork) = descent;
        if (SolveBelow(context.Cutoff, context, probe) is null)
        {
            return ++deadEnds == MaxDeadEnds || context.IsStopping;
        }

        if (Finish?.Invoke(context, probe.Values) == true)
        {
            return true;
        }

        if (Fractional(probe).MinBy(variable => Indecision(descent, variable)) is not { } next)
        {
            context.Submit(probe.Values);
            return true;
        }

        var floor = Math.Floor(probe.Values[next.Index]);
        bool Round(bool up)
        {
            var mark = probe.Mark;
            var isOver = depth == MaxDepth || context.Work >= endWork
                || (probe.Restrict(next, up ? floor + 1 : next.Lower, up ? next.Upper : floor) && Descend(descent, depth + 1));
            probe.Backtrack(mark);
            return isOver;
        }

        var isUpFirst = Fraction(probe.Values[next.Index]) >= threshold;
        return Round(isUpFirst) || Round(!isUpFirst) || MaxDeadEnds is null;
    }

    private List<Variable> Fractional(Probe probe)
    {
        List<Variable> own = [.. capacities.Where(count => Fraction(probe.Values[count.Index]) is > 1e-5 and < 1 - 1e-5)];
        if (own is [_, ..] && startsWithCapacities)
        {
            return own;
        }

        List<Variable> urgent = [.. probe.Candidates().Select(candidate => candidate.Variable)];
        return own is [] || (urgent is [_, ..] && urgent[0].Priority > own[0].Priority) ? urgent : own;
    }

    /// <summary>From 0 for a whole value to 1 for a fraction at the threshold, before the blur.</summary>
    private double Indecision(Descent descent, Variable variable)
    {
        var fraction = Fraction(descent.Probe.Values[variable.Index]);
        var noise = Blur > 0 ? Blur * descent.Context.Random.NextDouble() : 0;
        return Math.Min(fraction / descent.Threshold, (1 - fraction) / (1 - descent.Threshold)) + noise;
    }

    private sealed record Descent(HeuristicContext Context, Probe Probe, double Threshold, long EndWork);
}
