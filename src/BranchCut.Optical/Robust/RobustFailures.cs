namespace BranchCut.Optical;

/// <summary>
/// The link failures of a design. A share of a demand is carried if the fibers of its path hold their worst load with it. Routes count
/// shares here, and what is hit or lost counts nominal DS3s.
/// </summary>
internal sealed class RobustFailures(RobustProblem problem, RobustDesign design)
    : ReroutingStudy(problem.Network, problem.Demands, problem.Links, problem.Limits, RoutesOf(design))
{
    /// <summary>The problem of routing over the installed fibers. Their channels are lit as they are needed, at no cost.</summary>
    public static RobustProblem OnInstalled(RobustProblem problem)
    {
        var free = problem.Equipment with
        {
            TerminalPrice = 0,
            RegeneratorPrice = 0,
            MaxFibers = null,
            MaxFibersByLink = new Dictionary<int, int>(),
        };
        return new RobustProblem(problem.Network, problem.Demands, problem.Uncertainty, free, problem.Paths)
        {
            Links = problem.Links.InstalledOnly(problem.Network),
            Limits = problem.Limits,
        };
    }

    protected override ISpareCapacity CreateSpare() => new SpareFibers(problem);

    protected override double TrafficOf(StoredRoute route) => route.Amount * (double)problem.Demands[route.Demand].Value;

    protected override Outcome<StoredRoute[]> Solve(Network rest, LinkTerms links, RunSettings settings, CancellationToken cancellation)
    {
        var other = new RobustProblem(rest, problem.Demands, problem.Uncertainty, problem.Equipment)
        {
            Links = links,
            Limits = problem.Limits,
        };
        return RobustSolver.Solve(other, settings, null, cancellation).Select(RoutesOf);
    }

    private static StoredRoute[] RoutesOf(RobustDesign design) =>
        [.. design.Routes.Select(route => new StoredRoute(route.Demand, RouteRole.Working, route.Route, route.Share))];

    private sealed class SpareFibers(RobustProblem problem) : ISpareCapacity
    {
        private const int Halvings = 20;

        private readonly double[][] shares = [.. problem.Network.Links.Select(_ => new double[problem.Demands.Count])];
        private readonly double[] traffic = new double[problem.Demands.Count];
        private readonly WorstCase worstCase = WorstCase.For(
            problem, [.. problem.Demands.Select((demand, index) => new Commodity(index, demand.Source, demand.Target, 1))]);

        // The worst load rises with the share, so bisection finds the most that fits.
        public double Room(int demand, int arc, int layer, double wanted)
        {
            var link = Network.LinkOf(arc);
            if (Fits(demand, link, wanted))
            {
                return wanted;
            }

            if (!Fits(demand, link, wanted / (1 << Halvings)))
            {
                return 0;
            }

            var room = 0.0;
            var step = wanted;
            for (var halving = 0; halving < Halvings; halving++)
            {
                step /= 2;
                room += Fits(demand, link, room + step) ? step : 0;
            }

            return room;
        }

        public void Take(StoredRoute route)
        {
            foreach (var arc in route.Path!.Arcs)
            {
                shares[Network.LinkOf(arc)][route.Demand] += route.Amount;
            }
        }

        private bool Fits(int demand, int link, double share)
        {
            double[] raised = [.. shares[link]];
            raised[demand] += share;
            return worstCase.Find(raised, traffic) <= problem.Links.Installed(link) * problem.Equipment.AmplifierCapacity;
        }
    }
}
