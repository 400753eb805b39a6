namespace BranchCut.Optical;

/// <summary>The link failures of a design. A connection is carried if every arc of its path still meets alpha.</summary>
internal sealed class ChanceFailures(ChanceProblem problem, ChanceDesign design)
    : ReroutingStudy(problem.Network, problem.Demands, problem.Links, problem.Limits, RoutesOf(design))
{
    protected override ISpareCapacity CreateSpare() => new SpareWavelengths(problem);

    protected override Outcome<StoredRoute[]> Solve(Network rest, LinkTerms links, RunSettings settings, CancellationToken cancellation)
    {
        var other = new ChanceProblem(rest, problem.Demands, problem.Alpha) { Links = links, Limits = problem.Limits };
        return ChanceSolver.Solve(other, settings, cancellation).Select(RoutesOf);
    }

    private static StoredRoute[] RoutesOf(ChanceDesign design) =>
        [.. design.Routes.Select(route => new StoredRoute(route.Demand, RouteRole.Working, route.Route, route.Amount))];

    private sealed class SpareWavelengths(ChanceProblem problem) : ISpareCapacity
    {
        private readonly List<decimal>[] loads = [.. Enumerable.Range(0, problem.Network.ArcCount).Select(_ => new List<decimal>())];

        public double Room(int demand, int arc, int layer, double wanted)
        {
            var fitting = OnCount.Capacities([.. loads[arc], .. Connections(demand, wanted)], problem.Alpha);
            var wavelengths = Math.Min(problem.Links.Installed(Network.LinkOf(arc)), fitting.Length - 1);
            return Math.Max(0, fitting[wavelengths] - loads[arc].Count);
        }

        public void Take(StoredRoute route)
        {
            foreach (var arc in route.Path!.Arcs)
            {
                loads[arc].AddRange(Connections(route.Demand, route.Amount));
            }
        }

        private IEnumerable<decimal> Connections(int demand, double count) => Enumerable.Repeat(problem.LoadOf(demand), (int)count);
    }
}
