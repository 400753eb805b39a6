namespace BranchCut.Optical;

/// <summary>Solves a <see cref="ConflictProblem"/>. The objective, bound and status are those of stage one: routes and fibers.</summary>
public static class ConflictSolver
{
    // Under a time limit, stage two is left this share of it, but no more than its work is likely to take.
    private const double StageTwoShare = 0.15;

    /// <summary>The formulations of stage one, the default first.</summary>
    public static IReadOnlyList<string> Formulations { get; } = ["priced-paths", "paper"];

    /// <summary>Runs both stages. A run that is stopped early still has an assignment.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<ConflictPlan> Solve(
        ConflictProblem problem,
        RunSettings? settings = null,
        AssignmentSettings? assignment = null,
        CancellationToken cancellation = default)
    {
        assignment ??= new AssignmentSettings();
        var name = FormulationNames.Choose(settings?.Formulation, Formulations);
        var resources = new Lazy<Resources>(() => new Resources(problem));
        var run = new Run<FiberPlan>(settings, plan => ConflictVerifier.Verify(problem, Unlit(resources.Value, plan)), cancellation);
        if (!problem.HasLengths)
        {
            run.Note("the network has no lengths, so every link counts as 1");
        }

        var stageOne = run.Through(
            () => run.RuleOut(DemandChecks.FindUnreachable(problem.Network, problem.Demands)),
            () => run.RuleOut(RouteObstacles.Find(problem.Network, Commodity.Of(problem.Demands, problem.Limits), problem.Range.IsOpen)),
            () => run.RuleOut(BottlenecksOf(problem).FindCut(resources.Value.Crossing)),
            () => Dimension(run, name, resources.Value, assignment));
        return stageOne.Select(plan =>
        {
            var lit = new StageTwo(resources.Value, plan, assignment, run).Solve();
            ConflictVerifier.Verify(problem, lit.Design).RequireValid();
            return lit;
        });
    }

    /// <summary>Stage one's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    public static Solver CreateSolver(ConflictProblem problem, string? formulation = null) =>
        new FiberFormulation(new Resources(problem), FormulationNames.Choose(formulation, Formulations) == "paper", Reductions.Off).Solver;

    private static void Dimension(Run<FiberPlan> run, string name, Resources resources, AssignmentSettings assignment)
    {
        var formulation = run.Build(reductions => new FiberFormulation(resources, isComplete: name == "paper", reductions));
        run.Recall(new ConflictRepair(resources, run.Options.Seed));
        var options = run.OptionsFor(formulation.Encode);
        if (options.TimeLimit is { } left)
        {
            var reserve = Math.Min(StageTwoShare * run.Options.TimeLimit!.Value.TotalSeconds, 1.5e-6 * assignment.Work);
            options = options with { TimeLimit = TimeSpan.FromSeconds(Math.Max(0, left.TotalSeconds - reserve)) };
        }

        run.Search(name, formulation.Solver, formulation.Decode, options);
        var problem = resources.Problem;
        var unassigned = new AssignmentSettings { Work = 0, Repairs = false };
        run.Explain(
            BottlenecksOf(problem),
            (links, brief) => Solve(problem.With(links), brief, unassigned, run.Limits.Cancellation).Design?.Design.Fibers);
    }

    private static ConflictDesign Unlit(Resources resources, FiberPlan plan) =>
        new(
            plan.Fibers,
            plan.Routing.ConvertAll(path => new ColoredRoute(resources.Commodities[path.Commodity].Demand, path.Route, path.Amount, null)));

    private static Bottlenecks BottlenecksOf(ConflictProblem problem) => new(problem.Network, problem.Range, isDirected: false, "fiber");
}
