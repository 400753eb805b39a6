namespace BranchCut;

/// <summary>When a general separator runs: in the root's first rounds, and in the tree within a small share of the work.</summary>
internal sealed class SeparationPace(int rootRounds)
{
    private long nextWork;
    private int failures;

    public bool IsDue(SeparationContext context) =>
        context.Depth == 0 ? context.Round < rootRounds : context.Round == 0 && context.Work >= nextWork;

    /// <summary>Notes a call that began at this much work. Each failure in a row lengthens the pause.</summary>
    public void Record(SeparationContext context, long startWork, int cuts)
    {
        failures = cuts > 0 ? 0 : Math.Min(failures + 1, 10);
        nextWork = context.Work + (((context.Work - startWork) + 50) * 50 * (1 + (failures * failures)));
    }
}
