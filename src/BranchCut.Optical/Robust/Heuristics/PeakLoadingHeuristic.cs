namespace BranchCut.Optical;

/// <summary>
/// Where the budget covers all the demands that one link carries, they can all be at their peaks at once, and the problem is network
/// loading. This runs that problem's <see cref="Rebuilder"/> on the peaks. It needs no LP, and so suits thousands of demands.
/// </summary>
internal sealed class PeakLoadingHeuristic(RobustFormulation formulation) : IHeuristic
{
    // Few links carry more than this share of the demands.
    private const double LeastBudgetShare = 0.2;

    private readonly Provisioning provisioning = formulation.Provisioning;
    private Plant? plant;
    private Rebuilder? search;
    private Layout? offered;

    // A case that is solved within seconds does not need it.
    public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false, Share = 0.6, Slice = 1_000_000, Advance = 0 };

    private bool Suits => provisioning.Allowed is null && provisioning.Problem.Uncertainty switch
    {
        HoseUncertainty => false,
        IntervalUncertainty interval => interval.Budget == 0 || interval.Budget >= LeastBudgetShare * provisioning.Copies.Sum(),
        _ => true,
    };

    public void Run(HeuristicContext context)
    {
        plant ??= Suits ? Pose() : null;
        if (plant is null)
        {
            return;
        }

        search ??= new Rebuilder(plant, context.Random.Next());
        while (context.HasBudget)
        {
            context.Spend(search.Step());
        }

        if (search.Best is { } layout && layout != offered)
        {
            offered = layout;
            var amounts = plant.Traffic.RoutesOf(layout.Routing);
            var routing = provisioning.Normalized(amounts.ConvertAll(own => new UsedPath(new PathKey(own.Demand, own.Route), own.Amount)));
            formulation.Offer(context, routing, provisioning.Loads(routing));
        }
    }

    private Plant? Pose()
    {
        var deviates = provisioning.Problem.Uncertainty is IntervalUncertainty { Budget: > 0 };
        Demand PeakOf(Demand own) => new(own.Source, own.Target, own.Value + (deviates ? own.Deviation ?? 0 : 0));
        return LoadingProxy.Of(provisioning, provisioning.Demands.ConvertAll(PeakOf), provisioning.Commodities.Select(own => own.Limits));
    }
}
