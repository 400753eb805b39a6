namespace BranchCut.Optical;

/// <summary>The stages of a run, for the exact method and for the paper's.</summary>
internal sealed class RwaStages
{
    // A large case may never reach a model that has nodes, and a node limit must still end its run.
    private const long WorkPerNode = 1_000_000;

    private readonly RwaProblem problem;
    private readonly Lazy<RouteSpace> routes;
    private bool usesEjection;

    public RwaStages(RwaProblem problem, RunSettings? settings, CancellationToken cancellation)
    {
        this.problem = problem;
        routes = new Lazy<RouteSpace>(() => new RouteSpace(problem, problem.Paths));
        Run = new Run<List<Placement>>(settings, placements => RwaVerifier.Verify(problem, DesignOf(placements)), cancellation);
        Run.Limits.WorkPerNode = WorkPerNode;
    }

    public Run<List<Placement>> Run { get; }

    /// <summary>The paths of the problem as it was posed.</summary>
    public RouteSpace Space => routes.Value;

    /// <summary>A design that serves all shows that no more wavelengths than its own are of use.</summary>
    public static int WavelengthsOfUse(RouteSpace space, IReadOnlyList<Placement> design) =>
        design.Count < space.Lightpaths ? space.Wavelengths!.Value : design.DistinctBy(placement => placement.Wavelength).Count();

    /// <summary>Why some lightpath that must be served has no path, if one has none.</summary>
    public static string? FindObstacle(RwaProblem problem) => problem.Wavelengths is not null
        ? null
        : DemandChecks.FindUnreachable(problem.Network, problem.Demands)
            ?? RouteObstacles.Find(problem.Network, Commodity.Of(problem.Demands, problem.Limits), _ => true);

    public Outcome<RwaDesign> Solve(string name) => Run.Through(Start, () => Search(name)).Select(DesignOf);

    public RwaTrial SolveBy(RwaMethod method, int spareWavelengths)
    {
        var metrics = new RwaMetrics();
        var outcome = Run.Through(Start, () =>
        {
            Run.UserTerms.RequireSameProblem(method.Name());
            if (problem.Paths is null)
            {
                Run.Note($"The method chose among {FourPhases.DefaultPaths} paths a pair; the bound is for all.");
            }

            metrics = new FourPhases(Run, Space, problem, method, spareWavelengths).Solve();
        });
        return new RwaTrial(method, outcome.Select(DesignOf), metrics);
    }

    /// <summary>Finds out what the user adds, and takes what follows from the demands alone.</summary>
    public void Start()
    {
        var heuristics = Run.Build(_ => new LoadsOnly(problem, routes)).Solver.Heuristics;
        usesEjection = (Run.Options.Heuristics ?? heuristics.Defaults).Contains(WavelengthSearch.Name);
        if (Run.WatchesDesign)
        {
            throw new InputException("rwa cannot watch a --known-solution, since its bounds come from relaxations and from no one model");
        }

        Run.RuleOut(FindObstacle(problem));
        if (!Run.UserTerms.ChangeCosts && !Run.IsSettled)
        {
            Run.Raise(problem.Wavelengths is null ? Math.Min(1, problem.Lightpaths) : Space.Unreachable);
        }
    }

    public void FindFirstDesign() => Run.Measure("heuristic", "best-fit", () =>
    {
        Run.Offer(Space, BestFit.Design(Space, out var work), "best-fit");
        return work;
    });

    private void Search(string name)
    {
        Run.Recall(new RwaRepair(problem, Space));
        if (Run.UserTerms.ChangeProblem)
        {
            new ModelOnlySearch(Run, Space, name).Solve();
            return;
        }

        FindFirstDesign();
        if (name == "staged")
        {
            new StagedSearch(Run, Space).Solve(usesEjection);
        }
        else if (!Run.IsOver)
        {
            var formulation = Run.Build(_ => LayeredFormulation.OnWavelengths(Space, WavelengthsOfUse(Space, Run.Best!)).Unaided());
            void Take(Solution solution) => Run.Offer(Space, formulation.Decode(solution), "model");
            Run.SearchAside(name, formulation.Solver, Run.ExactWithin(null), Run.RaiseToWhole, Take);
            Run.GiveUp();
        }
    }

    private RwaDesign DesignOf(List<Placement> placements) => new(
    [
        .. placements.OrderBy(placed => placed.Commodity)
            .Select(placed => new RwaLightpath(Space.Commodities[placed.Commodity].Demand, placed.Route, placed.Wavelength)),
    ]);

    /// <summary>
    /// A model that is never solved. Local search may settle a run before any real one is built, so this shows beforehand
    /// whether the user adds rows, and which heuristics are chosen.
    /// </summary>
    private sealed class LoadsOnly : IFormulation
    {
        public LoadsOnly(RwaProblem problem, Lazy<RouteSpace> routes)
        {
            var model = new Model("rwa");
            Variable[] loads = [.. Enumerable.Range(0, problem.Network.ArcCount).Select(arc => model.AddInteger($"load_{arc}"))];
            model.Meaning = RouteSpace.MeaningOf(problem) with { LoadsByArc = loads };
            Solver = new Solver(model);
            double[] Encode(List<Placement> design) => Array.ConvertAll(Placement.Loads(problem.Network, design), load => (double)load);
            var wavelengths = problem.Wavelengths ?? problem.Lightpaths;
            Solver.Heuristics.Add(WavelengthSearch.Name, () => new EjectionHeuristic(routes.Value, wavelengths, Encode));
        }

        public Solver Solver { get; }
    }
}
