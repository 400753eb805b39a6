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
        settings ??= new RunSettings();
        assignment ??= new AssignmentSettings();
        var whole = new Run(settings, cancellation);
        var reserve = TimeSpan.FromSeconds(
            Math.Min(StageTwoShare * settings.Options.TimeLimit?.TotalSeconds ?? 0, 1.5e-6 * assignment.Work));
        var run = new Run(
            settings with { Options = settings.Options with { TimeLimit = settings.Options.TimeLimit - reserve } }, cancellation);
        var name = Run.Choose(settings.Formulation, Formulations);
        var resources = new Resources(problem);
        if (FindCause(resources) is { } cause)
        {
            return Run.Infeasible<ConflictPlan>(cause);
        }

        var first = run.Solve(
            name,
            new FiberFormulation(resources, isComplete: name == "paper"),
            plan => ConflictVerifier.Verify(problem, Unlit(resources, plan)));
        var found = first.Design is { } fibers
            ? new StageTwo(resources, fibers, assignment, settings.Options.Seed, whole, cancellation).Solve()
            : null;
        if (found is not null)
        {
            ConflictVerifier.Verify(problem, found.Design).RequireValid();
        }

        string[] notes =
        [
            .. problem.HasLengths ? [] : new[] { "the network has no lengths, so every link counts as 1" },
            .. first.Status == SolveStatus.Infeasible ? new[] { "The installed fibers admit no routing under these constraints." } : [],
        ];
        return new Outcome<ConflictPlan>(first with { Notes = [.. first.Notes, .. notes] }, found);
    }

    /// <summary>Stage one's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    public static Solver CreateSolver(ConflictProblem problem, string? formulation = null) =>
        new FiberFormulation(new Resources(problem), isComplete: Run.Choose(formulation, Formulations) == "paper").Solver;

    private static ConflictDesign Unlit(Resources resources, FiberPlan plan) =>
        new(
            plan.Fibers,
            plan.Routing.ConvertAll(path => new ColoredRoute(resources.Commodities[path.Commodity].Demand, path.Route, path.Amount, null)));

    private static string? FindCause(Resources resources)
    {
        var problem = resources.Problem;
        var network = problem.Network;
        var lit = network.Links.Where(link => problem.Installed?[link.Index] != 0).Select((link, index) => link with { Index = index });
        return DemandChecks.FindUnreachable(network, problem.Demands)
            ?? DemandChecks.FindUnreachable(new Network(network.Name, network.Nodes, lit), problem.Demands)?.Replace(
                "no path", "no path with fibers");
    }
}
