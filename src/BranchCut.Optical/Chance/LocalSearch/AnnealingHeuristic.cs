namespace BranchCut.Optical;

/// <summary>Runs a <see cref="RouteAnnealer"/> in slices, and submits what beats the incumbent.</summary>
internal sealed class AnnealingHeuristic(ChanceFormulation formulation) : IHeuristic
{
    private RouteAnnealer? annealer;
    private bool isGuided;
    private int submitted = int.MaxValue;

    public HeuristicSchedule Schedule { get; } = new()
    {
        NeedsLp = false,
        Share = 0.45,
        Slice = 20_000,
        Advance = 20_000,
    };

    public void Run(HeuristicContext context)
    {
        annealer ??= new RouteAnnealer(formulation.Dimensioning, formulation.Candidates, context.Random.Next());
        if (!isGuided && formulation.RelaxedFlows is { } flows)
        {
            isGuided = true;
            annealer.Follow(FlowPaths.Of(formulation.Network, formulation.Dimensioning.Commodities, flows));
        }

        while (context.HasBudget)
        {
            context.Spend(annealer.Step());
        }

        if (annealer.BestWavelengths < Math.Min(submitted, context.Incumbent?.Objective ?? double.PositiveInfinity))
        {
            submitted = annealer.BestWavelengths;
            context.Submit(formulation.Encode(annealer.Best(), context.AddColumn));
        }
    }
}
