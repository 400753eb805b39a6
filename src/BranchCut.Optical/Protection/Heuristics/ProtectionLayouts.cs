namespace BranchCut.Optical;

/// <summary>A formulation's solutions as the <see cref="FiberSearchHeuristic"/> reads and writes them, if there is conversion.</summary>
internal sealed class ProtectionLayouts(ProtectionFormulation formulation) : IFiberLayouts
{
    private readonly ProtectionProblem problem = formulation.Problem;

    public CutDemand[] ListCuts() => formulation.Cutsets.ListDemands();

    public FiberLayout? FindStart(HeuristicContext context)
    {
        if (!problem.HasConversion || context.Incumbent is not { } incumbent || formulation.Decode(incumbent).Design is not { } design)
        {
            return null;
        }

        // The commodities are in the order of their demands.
        var ways = design.Routes.OrderBy(route => route.Demand)
            .SelectMany(route => Enumerable.Repeat(ProtectedNetwork.WayOf(route.Path, route.Backup), route.Amount));
        context.Spend(5 * design.Routes.Count);
        return new FiberLayout([.. design.Fibers], [.. ways]);
    }

    public bool TrySubmit(HeuristicContext context, FiberLayout layout)
    {
        var demands = problem.Commodities.SelectMany(commodity => Enumerable.Repeat(commodity.Demand, commodity.Amount));
        var design = problem.Design(demands.Zip(layout.Ways, (demand, way) => new ProtectedRoute(demand, way.Route, way.Backup!, 1)));
        context.Spend(3 * layout.Ways.Length);
        context.Submit(formulation.Encode(design, context.AddColumn));
        return true;
    }
}
