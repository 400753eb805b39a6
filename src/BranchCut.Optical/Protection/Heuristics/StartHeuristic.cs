namespace BranchCut.Optical;

/// <summary>Submits a design from an earlier search. <see cref="SolverOptions.Start"/> cannot, where its columns are priced.</summary>
internal sealed class StartHeuristic(ProtectionFormulation formulation, ProtectionDesign start) : IHeuristic
{
    private bool hasRun;

    public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false, Share = 0 };

    public void Run(HeuristicContext context)
    {
        if (!hasRun)
        {
            hasRun = true;
            context.Submit(formulation.Encode(start, context.AddColumn));
        }
    }
}
