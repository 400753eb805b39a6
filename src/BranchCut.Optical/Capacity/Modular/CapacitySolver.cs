namespace BranchCut.Optical;

/// <summary>Solves a <see cref="CapacityProblem"/>.</summary>
public static class CapacitySolver
{
    /// <summary>
    /// The formulations. The default, <c>staged</c>, tries <c>capacities</c> briefly and then goes on with the one that suits.
    /// <c>paper</c> is <c>arc-flow</c>.
    /// </summary>
    public static IReadOnlyList<string> Formulations { get; } = ["staged", "capacities", "levels", "paths", "arc-flow", "paper"];

    /// <summary>The cheapest design.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<CapacityDesign> Solve(
        CapacityProblem problem, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        var name = NameOf(problem, settings?.Formulation);
        var run = new Run<CapacityDesign>(settings, design => CapacityVerifier.Verify(problem, design), cancellation);
        return run.Through(() => run.RuleOut(Obstacles.Find(problem)), () => new CapacityStages(run, problem).Search(name));
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    public static Solver CreateSolver(CapacityProblem problem, string? formulation = null) =>
        Formulate(new Plant(problem, Reductions.Off), NameOf(problem, formulation)).Solver;

    internal static bool Fits(CapacityProblem problem, string formulation) =>
        formulation is not ("capacities" or "levels") || !problem.IsSinglePath;

    internal static ModuleFormulation Formulate(Plant plant, string name) => name switch
    {
        "arc-flow" or "paper" => new ArcFlowFormulation(plant),
        "levels" when ModuleLevelFormulation.Suits(plant) => new ModuleLevelFormulation(plant, null),
        _ when name == "paths" || plant.Problem.IsSinglePath => new PathFormulation(plant, null),
        _ => new MetricFormulation(plant, null),
    };

    private static string NameOf(CapacityProblem problem, string? formulation)
    {
        var name = FormulationNames.Choose(formulation, Formulations);
        return !Fits(problem, name)
            ? throw new InputException($"the formulation \"{name}\" needs demands that may be split; use \"paths\"")
            : name;
    }
}
