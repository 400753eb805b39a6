namespace BranchCut.Optical;

/// <summary>The stages of a run, for the true problem or for a sample.</summary>
/// <param name="problem">The true problem.</param>
/// <param name="run">The run.</param>
/// <param name="createDimensioning">What an arc needs. It is only asked for where links or paths are limited.</param>
internal sealed class ChanceStages(ChanceProblem problem, Run<ChanceDesign> run, Func<Dimensioning> createDimensioning)
{
    private readonly Bottlenecks bottlenecks = new(problem.Network, problem.Links, isDirected: true, "wavelength");

    private Dimensioning Dimensioning => field ??= createDimensioning();

    /// <param name="name">The formulation's name.</param>
    /// <param name="formulate">Builds it.</param>
    /// <param name="solveUnder">Solves the problem under other terms, to explain why there is no design.</param>
    public Outcome<ChanceDesign> Solve(
        string name, Func<Reductions, ChanceFormulation> formulate, Func<ChanceProblem, RunSettings, ChanceDesign?> solveUnder) =>
        run.Through(FindUnreachable, FindObstacle, FindBottleneck, () =>
        {
            Search(name, run.Build(formulate));
            run.Explain(bottlenecks, (links, brief) => solveUnder(problem.With(links), brief)?.Wavelengths);
        });

    public Outcome<ChanceDesign> SolveByShortestPaths(Func<Reductions, ChanceFormulation> formulate) => run.Through(
        FindUnreachable, FindObstacle, FindBottleneck, () => run.RequireSameProblem("shortest-path", formulate), RouteByFewestHops);

    private void FindUnreachable() => run.RuleOut(DemandChecks.FindUnreachable(problem.Network, problem.Demands));

    private void FindObstacle()
    {
        run.RuleOut(RouteObstacles.Find(problem.Network, problem.Commodities(), _ => true));
        if (problem.Links.HasMax && !run.IsSettled)
        {
            var needing = Dimensioning.Commodities.Where((_, c) => Dimensioning.NeedsWavelength(c));
            run.RuleOut(RouteObstacles.Find(problem.Network, needing, problem.Links.IsOpen));
        }
    }

    private void FindBottleneck() => run.RuleOut(bottlenecks.FindCut(cutset => Dimensioning.NeedOf(cutset)));

    private void Search(string name, ChanceFormulation formulation)
    {
        var dimensioning = formulation.Dimensioning;
        formulation.MayBreakSymmetry = !run.WatchesDesign;
        run.Recall(new ChanceRepair(formulation, run.Options.Seed));
        var options = run.OptionsFor((design, addColumn) => formulation.Encode(dimensioning.RoutingOf(design), addColumn));
        run.Search(name, formulation.Solver, solution => formulation.Decode(solution, run.UserTerms.ChangeProblem), options);
    }

    private void RouteByFewestHops()
    {
        var network = problem.Network;
        var finder = new PathFinder(network);
        var limited = new RouteFinder(network);
        PathFlow PathOf(Commodity commodity, int c)
        {
            var hops = Dimensioning.HopsFor(c);
            var first = finder.FewestHops(commodity.Source, commodity.Target)!;
            var isAllowed = commodity.Limits.Allow(network, first) && double.IsFinite(first.Cost(hops));
            var route = isAllowed ? first : limited.Cheapest(commodity.Source, commodity.Target, hops, commodity.Limits)!;
            return new PathFlow(c, route, commodity.Amount);
        }

        var design = Dimensioning.Design([.. Dimensioning.Commodities.Select(PathOf)]);
        if (PlanningChecks.FindFaults(network, problem.Links, design.Wavelengths, "wavelengths").FirstOrDefault() is { } fault)
        {
            run.Note($"The shortest paths do not fit, though others may. {fault}");
            return;
        }

        run.Offer(design, problem.CostOf(design.Wavelengths), "shortest-path");
    }
}
