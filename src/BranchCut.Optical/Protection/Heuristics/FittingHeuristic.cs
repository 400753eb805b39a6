namespace BranchCut.Optical;

/// <summary>Gives wavelengths to the best routing with conversion, in the slices that a search grants it on each thread.</summary>
/// <param name="problem">The problem without conversion.</param>
/// <param name="allowed">By commodity, the only pairs that it may take; null for all.</param>
/// <param name="routingOf">That routing, if there is one yet.</param>
/// <param name="take">Is given each cheaper design.</param>
internal sealed class FittingHeuristic(
    ProtectionProblem problem,
    PathPair[][]? allowed,
    Func<HeuristicContext, ProtectionDesign?> routingOf,
    Action<HeuristicContext, ProtectionDesign> take) : IHeuristic
{
    private const long Turn = 5000;

    private FittingSeries? fittings;
    private ProtectionDesign? routing;
    private double? readAt;

    // It spends nothing while its design is as cheap as the routing.
    public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false, Share = 0.5, Slice = 100_000, Advance = 300_000 };

    public void Run(HeuristicContext context)
    {
        if (routing is null || context.Incumbent?.Objective != readAt)
        {
            readAt = context.Incumbent?.Objective;
            routing = routingOf(context);
        }

        if (routing is null)
        {
            return;
        }

        fittings ??= new FittingSeries(problem, allowed, context.Random.Next());
        var before = fittings.Best;
        var cost = problem.CostOf(routing);
        while (context.HasBudget && fittings.Run(cost, () => routing, Turn) is > 0 and var work)
        {
            context.Spend(work);
        }

        if (fittings.Best is { } best && best != before)
        {
            take(context, best);
        }
    }
}
