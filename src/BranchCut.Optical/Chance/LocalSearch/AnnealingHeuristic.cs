namespace BranchCut.Optical;

/// <summary>Runs a <see cref="RouteAnnealer"/> in slices, and submits what beats the incumbent.</summary>
internal sealed class AnnealingHeuristic(ChanceFormulation formulation) : IHeuristic
{
    private RouteAnnealer? annealer;
    private float[][]? flows;
    private List<UsedPath>[]? paths;
    private double submitted = double.PositiveInfinity;

    public HeuristicSchedule Schedule { get; } = new()
    {
        NeedsLp = false,
        Share = 0.45,
        Slice = 20_000,
        Advance = 20_000,
    };

    public void Run(HeuristicContext context)
    {
        annealer ??= Begin(context);
        while (context.HasBudget)
        {
            context.Spend(annealer.Step());
        }

        if (annealer.HasFit && annealer.BestCost < Math.Min(submitted, context.Incumbent?.Objective ?? double.PositiveInfinity))
        {
            submitted = annealer.BestCost;
            context.Submit(formulation.Encode(annealer.Best(), context.AddColumn));
        }
    }

    private RouteAnnealer Begin(HeuristicContext context)
    {
        var first = new RouteAnnealer(formulation.Dimensioning, formulation.Candidates, context.Random.Next()) { Guide = LatestPaths };
        if (context.Incumbent is { } start && start.Objective < first.BestCost)
        {
            first.Adopt(formulation.RoutingOf(start));
        }

        return first;
    }

    private List<UsedPath>[]? LatestPaths()
    {
        if (formulation.RelaxedFlows is { } latest && latest != flows)
        {
            flows = latest;
            paths = FlowPaths.Of(formulation.Network, formulation.Dimensioning.Commodities, latest);
        }

        return paths;
    }
}
