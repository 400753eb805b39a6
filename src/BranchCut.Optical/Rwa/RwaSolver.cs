namespace BranchCut.Optical;

/// <summary>Solves an <see cref="RwaProblem"/>.</summary>
public static class RwaSolver
{
    /// <summary>The formulations, the default first. It goes through several models, of which the paper's is the last.</summary>
    public static IReadOnlyList<string> Formulations { get; } = ["staged", "paper"];

    /// <summary>The fewest wavelengths, or the fewest blocked lightpaths, with a proof.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<RwaDesign> Solve(RwaProblem problem, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new RunSettings();
        var name = Run.Choose(settings.Formulation, Formulations);
        var run = new RwaRun(problem, settings, cancellation);
        if (RuleOut(problem, run) is { } infeasible)
        {
            return infeasible;
        }

        run.Measure("heuristic", "best-fit", () =>
        {
            run.Offer(BestFit.Design(run.Space, out var work), "best-fit");
            return work;
        });
        if (name == "staged")
        {
            new StagedSearch(run).Solve();
        }
        else if (!run.IsOver)
        {
            var formulation = Formulate(run.Space, run.Best);
            run.Search(formulation.Solver, null, run.Raise, solution => run.Offer(formulation.Decode(solution), "model"));
            run.GiveUp();
        }

        return run.Finish(name);
    }

    /// <summary>
    /// One of the paper's methods. They choose among three paths a pair unless the problem has its own number, and are optimal
    /// only where they meet a bound that holds for the problem.
    /// </summary>
    /// <exception cref="InputException">The settings name a formulation, or the model is too large.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    internal static RwaTrial SolveBy(
        RwaMethod method, RwaProblem problem, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new RunSettings();
        Run.Choose(settings.Formulation, ["paper"]);
        var run = new RwaRun(problem, settings, cancellation);
        if (RuleOut(problem, run) is { } infeasible)
        {
            return new RwaTrial(method, infeasible, new RwaMetrics());
        }

        var metrics = new FourPhases(run, problem, method).Solve();
        string[] notes = problem.Paths is null
            ? [$"The method chose among {FourPhases.DefaultPaths} paths a pair; the bound is for all."]
            : [];
        return new RwaTrial(method, run.Finish("paper", notes), metrics);
    }

    /// <summary>
    /// The complete model, unsolved: the paper's, which is also the default's last stage. It has as many wavelengths as a greedy
    /// design needs, and flows on arcs where all paths are allowed.
    /// </summary>
    /// <exception cref="InputException">The formulation is unknown, or too large, or a demand that must be served has no path.</exception>
    public static Solver CreateSolver(RwaProblem problem, string? formulation = null)
    {
        Run.Choose(formulation, Formulations);
        if (problem.Wavelengths is null && DemandChecks.FindUnreachable(problem.Network, problem.Demands) is { } cause)
        {
            throw new InputException(problem.Network.Name, cause);
        }

        var space = new RouteSpace(problem, problem.Paths);
        return Formulate(space, BestFit.Design(space, out _)).Solver;
    }

    private static Outcome<RwaDesign>? RuleOut(RwaProblem problem, RwaRun run) => problem.Wavelengths is null && run.Space.Unreachable > 0
        ? Run.Infeasible<RwaDesign>(DemandChecks.FindUnreachable(problem.Network, problem.Demands)!)
        : null;

    // A design that serves all shows that no more wavelengths than its own are of use.
    private static LayeredFormulation Formulate(RouteSpace space, IReadOnlyList<Placement> design) => LayeredFormulation.OnWavelengths(
        space,
        design.Count < space.Lightpaths ? space.Wavelengths!.Value : design.DistinctBy(placement => placement.Wavelength).Count());
}
