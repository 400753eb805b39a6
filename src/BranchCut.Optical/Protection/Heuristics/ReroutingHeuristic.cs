namespace BranchCut.Optical;

/// <summary>Runs a <see cref="DesignSearch"/> in slices, and submits what beats the incumbent.</summary>
internal sealed class ReroutingHeuristic(ProtectionFormulation formulation) : IHeuristic
{
    private DesignSearch? search;
    private double known = double.PositiveInfinity;

    public HeuristicSchedule Schedule { get; } = new()
    {
        NeedsLp = false,
        Share = 1,
        Slice = 5000,
        Advance = Math.Min(5000 + (500 * formulation.Problem.Commodities.Count), 500_000),
    };

    public void Run(HeuristicContext context)
    {
        search ??= new DesignSearch(formulation.Problem, formulation.Allowed, context.Random.Next());
        if (formulation.Problem.HasConversion && context.Incumbent is { } incumbent && incumbent.Objective < known)
        {
            search.Adopt(formulation.Decode(incumbent).Design!);
        }

        context.Spend(search.Run(() => !context.HasBudget, context.Budget));
        if (search.Best is { } design && !(formulation.Problem.CostOf(design) >= context.Incumbent?.Objective))
        {
            context.Submit(formulation.Encode(design, context.AddColumn));
        }

        known = context.Incumbent?.Objective ?? known;
    }
}
