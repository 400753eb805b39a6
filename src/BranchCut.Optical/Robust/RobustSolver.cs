namespace BranchCut.Optical;

/// <summary>Solves a <see cref="RobustProblem"/>.</summary>
public static class RobustSolver
{
    // Beyond this many pairs of a demand and a link, one row for each costs more than finding the few worst cases that bind.
    private const int MaxDualRows = 20_000;

    /// <summary>
    /// The formulations. The default is one of the first three, by the uncertainty and the size. <c>paper</c> is <c>model-1</c>.
    /// </summary>
    public static IReadOnlyList<string> Formulations { get; } =
        ["dual-paths", "hose-cuts", "worst-case-rows", "compact", "model-1", "model-2", "paper"];

    /// <summary>The cheapest design.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="settings">How to search.</param>
    /// <param name="start">A design for the same network and pairs, whose routes are tried first.</param>
    /// <param name="cancellation">Ends the search, which still returns its best design.</param>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<RobustDesign> Solve(
        RobustProblem problem, RunSettings? settings = null, RobustDesign? start = null, CancellationToken cancellation = default)
    {
        var name = NameOf(problem, settings?.Formulation);
        var run = new Run<RobustDesign>(settings, design => RobustVerifier.Verify(problem, design), cancellation);
        var provisioning = new Lazy<Provisioning>(() => new Provisioning(problem));
        foreach (var note in problem.Notes)
        {
            run.Note(note);
        }

        List<Demand> routed = [.. problem.Demands.Where(problem.HasTraffic).Select(demand => demand with { Value = 1 })];
        return run.Through(
            () => run.RuleOut(DemandChecks.FindUnreachable(problem.Network, routed)),
            () => run.RuleOut(RouteObstacles.Find(problem.Network, provisioning.Value.Commodities, _ => true)),
            () => run.RuleOut(FindSmallCut(provisioning.Value)),
            () => run.RuleOut(RouteObstacles.Find(problem.Network, provisioning.Value.Commodities, problem.Range.IsOpen)),
            () => Search(run, name, provisioning.Value, start));
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    public static Solver CreateSolver(RobustProblem problem, string? formulation = null) =>
        Formulate(new Provisioning(problem), NameOf(problem, formulation), null, Reductions.Off).Solver;

    internal static RobustFormulation Formulate(
        Provisioning provisioning, string name, RobustDesign? start, Reductions reductions = Reductions.On)
    {
        RobustFormulation formulation = name switch
        {
            "hose-cuts" => provisioning.Problem is { Uncertainty: HoseUncertainty hose, Paths: null, HasLimits: false }
                ? new HoseCutFormulation(provisioning, hose, reductions)
                : throw new InputException(
                    "the formulation \"hose-cuts\" needs hose uncertainty, and all paths: no --paths, --max-hops or --max-length"),
            "worst-case-rows" => new WorstCaseFormulation(provisioning, reductions),
            _ => new CompactFormulation(
                provisioning, isOurs: name is "dual-paths" or "compact", pricesPaths: name == "dual-paths", reductions),
        };
        if (name == "model-2")
        {
            ((CompactFormulation)formulation).AddFixedFamilies();
        }

        formulation.Start = RoutingOf(provisioning, start);
        return formulation;
    }

    private static void Search(Run<RobustDesign> run, string name, Provisioning provisioning, RobustDesign? start)
    {
        // A plug-in may look at each demand's own flow, so it sees no twins.
        var problem = provisioning.Problem;
        var mayPair = name is "dual-paths" or "worst-case-rows" && problem is { Uncertainty: not HoseUncertainty, Paths: null };
        Provisioning Posed(Reductions reductions) =>
            mayPair && reductions == Reductions.On && !run.UserTerms.AreLoaded ? new Provisioning(problem, pairsTwins: true) : provisioning;
        var formulation = run.Build(reductions => Formulate(Posed(reductions), name, start, reductions));
        run.Recall(new RobustRepair(provisioning));
        var options = run.OptionsFor((design, addColumn) => formulation.Encode(RoutingOf(formulation.Provisioning, design)!, addColumn));
        run.Search(name, formulation.Solver, solution => formulation.Decode(solution, keepsSpares: run.UserTerms.ChangeProblem), options);
        run.Explain(
            BottlenecksOf(problem), (links, brief) => Solve(problem.OfFibers(links), brief, null, run.Limits.Cancellation).Design?.Fibers);
    }

    private static string NameOf(RobustProblem problem, string? formulation) =>
        formulation is not null ? FormulationNames.Choose(formulation, Formulations)
        : problem is { Uncertainty: HoseUncertainty, Paths: null, HasLimits: false } ? "hose-cuts"
        : (long)problem.Demands.Count * problem.Network.Links.Count <= MaxDualRows ? "dual-paths"
        : "worst-case-rows";

    /// <summary>The start's routes, if they are allowed paths for all commodities.</summary>
    private static List<UsedPath>? RoutingOf(Provisioning provisioning, RobustDesign? start)
    {
        var byDemand = (start?.Routes ?? []).Where(route => route.Share > 0).ToLookup(route => route.Demand);
        var network = provisioning.Network;
        var routing = new List<UsedPath>();
        foreach (var (c, commodity) in provisioning.Commodities.Index())
        {
            var routes = provisioning.RoutesOf(commodity, byDemand).ToList();
            bool IsAllowed(RouteShare route) => provisioning.Allowed?[c].Contains(route.Route)
                ?? RouteChecks.FindFault(network, provisioning.Problem.Demands, route.Demand, route.Route) is null;
            if (routes.Count == 0 || !routes.TrueForAll(route => IsAllowed(route) && commodity.Limits.Allow(network, route.Route)))
            {
                return null;
            }

            routing.AddRange(routes.Select(route => new UsedPath(new PathKey(c, route.Route), route.Share)));
        }

        return provisioning.Normalized(routing);
    }

    private static Bottlenecks BottlenecksOf(RobustProblem problem) =>
        new(problem.Network, problem.Range, isDirected: false, "fiber") { EnumerationLimit = 50_000 };

    /// <summary>A cut whose fibers cannot carry what may cross it, if there is one among the small node sets.</summary>
    private static Bottleneck? FindSmallCut(Provisioning provisioning)
    {
        // Each link may be overloaded within the verifier's tolerance.
        double NeedOf(Cutset cutset) => (provisioning.Crossing(cutset.Nodes) - (0.01 * cutset.Arcs.Length)) / provisioning.Fibers.Size;
        return BottlenecksOf(provisioning.Problem).FindCut(NeedOf) is { } cut
            ? cut with { Traffic = FormattableString.Invariant($"{provisioning.Crossing(cut.Around!):0.##} DS3s") }
            : null;
    }
}
