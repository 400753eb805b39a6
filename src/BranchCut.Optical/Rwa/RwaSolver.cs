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
        var name = FormulationNames.Choose(settings?.Formulation, Formulations);
        return new RwaStages(problem, settings, cancellation).Solve(name);
    }

    /// <summary>
    /// One of the paper's methods. They choose among three paths a pair unless the problem has its own number, and are optimal
    /// only where they meet a bound that holds for the problem. They start with the spare wavelengths beyond those that the LP needs.
    /// </summary>
    /// <exception cref="InputException">The settings name a formulation, or the model is too large.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    internal static RwaTrial SolveBy(
        RwaMethod method,
        RwaProblem problem,
        RunSettings? settings = null,
        int spareWavelengths = 0,
        CancellationToken cancellation = default)
    {
        FormulationNames.Choose(settings?.Formulation, ["paper"]);
        return new RwaStages(problem, settings, cancellation).SolveBy(method, spareWavelengths);
    }

    /// <summary>
    /// The complete model, unsolved: the paper's, which is also the default's last stage. It has as many wavelengths as a greedy
    /// design needs, and flows on arcs where all paths are allowed.
    /// </summary>
    /// <exception cref="InputException">The formulation is unknown, or too large, or a demand that must be served has no path.</exception>
    public static Solver CreateSolver(RwaProblem problem, string? formulation = null)
    {
        var name = FormulationNames.Choose(formulation, Formulations);
        if (RwaStages.FindObstacle(problem) is { } cause)
        {
            throw new InputException(problem.Network.Name, cause);
        }

        var space = new RouteSpace(problem, problem.Paths);
        var wavelengths = RwaStages.WavelengthsOfUse(space, BestFit.Design(space, out _));
        var complete = LayeredFormulation.OnWavelengths(space, wavelengths, ordersWavelengths: false);
        return (name == "paper" ? complete.Unaided() : complete).Solver;
    }
}
