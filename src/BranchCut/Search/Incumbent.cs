namespace BranchCut;

/// <summary>The best solution, and the thresholds that follow from it. All values are those of the minimized objective.</summary>
internal sealed class Incumbent
{
    private readonly Lock gate = new();
    private readonly Problem problem;
    private readonly double gap;
    private volatile State state;

    /// <param name="problem">The problem.</param>
    /// <param name="gap">The relative gap that counts as closed.</param>
    /// <param name="toBeat">Only solutions below this value are wanted.</param>
    public Incumbent(Problem problem, double gap, double toBeat)
    {
        this.problem = problem;
        this.gap = gap;
        state = StateFor(null, toBeat);
    }

    public Solution? Solution => state.Solution;

    public double Value => state.Value;

    /// <summary>A node whose bound reaches this is pruned: it holds nothing better by more than the gap.</summary>
    public double Cutoff => state.Cutoff;

    /// <summary>A node whose bound reaches this holds nothing better at all.</summary>
    public double ExactCutoff => state.ExactCutoff;

    public bool IsImprovedBy(double value) => value < Value - (1e-3 * problem.Resolution(value));

    public bool TryImprove(Solution solution, double value)
    {
        lock (gate)
        {
            if (!IsImprovedBy(value))
            {
                return false;
            }

            state = StateFor(solution, value);
            return true;
        }
    }

    private State StateFor(Solution? solution, double value)
    {
        if (double.IsInfinity(value))
        {
            return new State(solution, value, value, value);
        }

        var noise = problem.Resolution(value);
        var cutoff = problem.BoundThatReaches(value - Math.Max(noise, gap * Math.Abs(value)));
        return new State(solution, value, cutoff, problem.BoundThatReaches(value - noise));
    }

    private sealed record State(Solution? Solution, double Value, double Cutoff, double ExactCutoff);
}
