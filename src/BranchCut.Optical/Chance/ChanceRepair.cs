namespace BranchCut.Optical;

/// <summary>
/// Keeps the earlier paths that are still allowed, gives the other connections their shortest, and dimensions the arcs anew. If some
/// arc cannot hold that, it anneals from there until all can.
/// </summary>
internal sealed class ChanceRepair(ChanceFormulation formulation, int seed)
    : Repair<ChanceDesign>(new ChanceDescription(), formulation.Network, formulation.Dimensioning.Problem.Demands)
{
    private readonly Dimensioning dimensioning = formulation.Dimensioning;

    protected override ChanceDesign? Mend(StoredDesign earlier)
    {
        // A link without wavelengths may still carry a light connection, so the dimensioning decides about closed links.
        var routing = KeptRoutes.Distribute(dimensioning.Commodities, earlier, null, _ => true, c => formulation.Candidates.Routes[c][0]);
        var annealer = new RouteAnnealer(dimensioning, formulation.Candidates, seed);
        annealer.Adopt(routing);
        for (var work = 0L; !annealer.HasFit && work < Budget;)
        {
            Deadline.Check();
            work += annealer.Step();
        }

        return dimensioning.Design(annealer.Best());
    }

    protected override IEnumerable<StoredRoute> RoutesOf(ChanceDesign design) =>
        design.Routes.Select(route => new StoredRoute(route.Demand, RouteRole.Working, route.Route, route.Amount));
}
