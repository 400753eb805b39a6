namespace BranchCut.Optical;

/// <summary>Solves a <see cref="CapacityProblem"/>.</summary>
public static class CapacitySolver
{
    /// <summary>
    /// The formulations. The default is <c>capacities</c>, or <c>paths</c> where each demand takes one path. <c>paper</c> is
    /// <c>arc-flow</c>.
    /// </summary>
    public static IReadOnlyList<string> Formulations { get; } = ["capacities", "paths", "arc-flow", "paper"];

    /// <summary>The cheapest design.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<CapacityDesign> Solve(
        CapacityProblem problem, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        var name = NameOf(problem, settings?.Formulation);
        var run = new Run<CapacityDesign>(settings, design => CapacityVerifier.Verify(problem, design), cancellation);
        return run.Through(() => run.RuleOut(Obstacles.Find(problem)), () => Search(run, problem, name));
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    public static Solver CreateSolver(CapacityProblem problem, string? formulation = null) =>
        Formulate(new Plant(problem, Reductions.Off), NameOf(problem, formulation)).Solver;

    internal static bool Fits(CapacityProblem problem, string formulation) => formulation != "capacities" || !problem.IsSinglePath;

    internal static ModuleFormulation Formulate(Plant plant, string name) => name switch
    {
        "capacities" => new MetricFormulation(plant, null),
        "paths" => new PathFormulation(plant, null),
        _ => new ArcFlowFormulation(plant),
    };

    private static void Search(Run<CapacityDesign> run, CapacityProblem problem, string name)
    {
        var formulation = run.Build(reductions => Formulate(new Plant(problem, reductions), name));
        var result = run.Search(name, formulation.Solver, solution => formulation.Plant.DesignOf(formulation.Decode(solution)));
        if (result.Status == SolveStatus.Infeasible && !run.UserTerms.ChangeProblem)
        {
            run.Note("No routing fits in the most that the links can have.");
        }
    }

    private static string NameOf(CapacityProblem problem, string? formulation)
    {
        var name = FormulationNames.Choose(formulation ?? (problem.IsSinglePath ? "paths" : null), Formulations);
        return !Fits(problem, name)
            ? throw new InputException("the formulation \"capacities\" needs demands that may be split; use \"paths\"")
            : name;
    }
}
