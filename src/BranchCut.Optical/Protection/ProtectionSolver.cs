namespace BranchCut.Optical;

/// <summary>Solves a <see cref="ProtectionProblem"/>.</summary>
public static class ProtectionSolver
{
    /// <summary>The formulations, the default first. <c>paper</c> is <c>max-half</c>.</summary>
    public static IReadOnlyList<string> Formulations { get; } = ["route", "max-half", "flow", "paper"];

    /// <summary>The cheapest fibers, by branch-and-cut.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<ProtectionDesign> Solve(
        ProtectionProblem problem, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        var name = FormulationNames.Choose(settings?.Formulation, Formulations);
        return new ProtectionStages(problem, settings, cancellation).Solve(name);
    }

    /// <summary>
    /// The heuristic alone: shortest disjoint pairs, then rerouting to empty last fibers. It has no bound. Of the options it
    /// takes the seed, the time limit and the work limit, which by default grows with the number of demands.
    /// </summary>
    public static Outcome<ProtectionDesign> SolveByRerouting(
        ProtectionProblem problem, SolverOptions? options = null, CancellationToken cancellation = default)
    {
        var settings = new RunSettings { Options = options ?? new SolverOptions() };
        return new ProtectionStages(problem, settings, cancellation).SolveByRerouting();
    }

    /// <summary>
    /// A formulation's model with its plug-ins, unsolved. Max-half without conversion is the paper's (12) to (17): a relaxation,
    /// which only <see cref="Solve"/> tests and repairs.
    /// </summary>
    /// <exception cref="InputException">The formulation is unknown or does not fit, or some request cannot be protected.</exception>
    public static Solver CreateSolver(ProtectionProblem problem, string? formulation = null)
    {
        if (AllowedPairs.FindObstacle(problem) is { } cause)
        {
            throw new InputException($"there is no model to build. {cause}");
        }

        var name = FormulationNames.Choose(formulation, Formulations);
        return Formulate(problem, name, AllowedPairs.Of(problem, () => false), refined: [], Reductions.Off).Solver;
    }

    internal static ProtectionFormulation Formulate(
        ProtectionProblem problem, string name, PathPair[][]? allowed, HashSet<int> refined, Reductions reductions = Reductions.On)
    {
        if (name == "route")
        {
            return new RouteFormulation(problem, allowed, reductions);
        }

        if (allowed is not null)
        {
            throw new InputException($"the formulation \"{name}\" cannot keep to --paths \"{problem.Paths}\"; use --formulation route");
        }

        return problem.HasLimits
            ? new TwoPathFormulation(problem, reductions)
            : new FlowFormulation(problem, demand => name == "flow" || refined.Contains(demand), reductions);
    }
}
