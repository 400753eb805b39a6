namespace BranchCut.Optical;

/// <summary>The link failures of a design. A lightpath is carried if it has one wavelength from end to end.</summary>
internal sealed class ConflictFailures(ConflictProblem problem, ConflictPlan plan)
    : ReroutingStudy(problem.Network, problem.Demands, problem.Links, problem.Limits, RoutesOf(plan))
{
    private static readonly AssignmentSettings BriefAssignment = new() { Work = 1_000_000 };

    protected override ISpareCapacity CreateSpare() => new SpareSpectrum(problem);

    protected override Outcome<StoredRoute[]> Solve(Network rest, LinkTerms links, RunSettings settings, CancellationToken cancellation)
    {
        var other = new ConflictProblem(rest, problem.Demands, problem.Wavelengths, problem.Constraints)
        {
            Links = links,
            Limits = problem.Limits,
        };
        return ConflictSolver.Solve(other, settings, BriefAssignment, cancellation).Select(RoutesOf);
    }

    private static StoredRoute[] RoutesOf(ConflictPlan plan) =>
    [
        .. from route in plan.Design.Routes
           let role = route.Wavelength is null ? RouteRole.Blocked : RouteRole.Working
           select new StoredRoute(route.Demand, role, route.Route, route.Amount, route.Wavelength),
    ];

    private sealed class SpareSpectrum(ConflictProblem problem) : ISpareCapacity
    {
        private readonly double[][] lit = [.. problem.Network.Links.Select(_ => new double[problem.Wavelengths])];

        public int Layers => problem.Wavelengths;

        public double Room(int demand, int arc, int layer, double wanted)
        {
            var link = Network.LinkOf(arc);
            return Math.Min(wanted, problem.Links.Installed(link) - lit[link][layer]);
        }

        public void Take(StoredRoute route)
        {
            foreach (var arc in route.Path!.Arcs)
            {
                lit[Network.LinkOf(arc)][route.Wavelength!.Value] += route.Amount;
            }
        }
    }
}
