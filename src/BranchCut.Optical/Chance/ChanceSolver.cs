namespace BranchCut.Optical;

/// <summary>Solves a <see cref="ChanceProblem"/>.</summary>
public static class ChanceSolver
{
    /// <summary>The formulations, the default first. Only that one takes unequal loads.</summary>
    public static IReadOnlyList<string> Formulations { get; } = ["levels", "aggregated", "paper"];

    /// <summary>The fewest wavelengths, by branch-and-cut on the true blocking probabilities.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<ChanceDesign> Solve(ChanceProblem problem, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new RunSettings();
        var run = new Run(settings, cancellation);
        var name = Run.Choose(settings.Formulation, Formulations);
        return DemandChecks.FindUnreachable(problem.Network, problem.Demands) is { } cause
            ? Run.Infeasible<ChanceDesign>(cause)
            : run.Solve(name, Formulate(problem, name), design => ChanceVerifier.Verify(problem, design));
    }

    /// <summary>
    /// The paper's baseline: each demand on a path of fewest hops, found by breadth-first search in file order. It has no bound.
    /// </summary>
    public static Outcome<ChanceDesign> SolveByShortestPaths(ChanceProblem problem)
    {
        if (DemandChecks.FindUnreachable(problem.Network, problem.Demands) is { } cause)
        {
            return Run.Infeasible<ChanceDesign>(cause);
        }

        var finder = new PathFinder(problem.Network);
        var dimensioning = DimensioningOf(problem);
        var routing = dimensioning.Commodities.Select(
            (commodity, c) => new PathFlow(c, finder.FewestHops(commodity.Source, commodity.Target)!, commodity.Amount));
        var design = dimensioning.Design([.. routing]);
        var objective = ChanceVerifier.Verify(problem, design).RequireValid();
        return new Outcome<ChanceDesign>(new Outcome { Status = SolveStatus.Feasible, Objective = objective }, design);
    }

    /// <summary>The same routes, with the fewest wavelengths that meet alpha.</summary>
    /// <exception cref="ArgumentException">The routes do not carry the problem's demands.</exception>
    public static ChanceDesign Repair(ChanceProblem problem, ChanceDesign design)
    {
        ChanceVerifier.RequireShape(problem, design);
        decimal[] loads = [.. problem.Demands.SelectMany(demand => Enumerable.Repeat(demand.Load!.Value, (int)demand.Value))];
        var wavelengths = design.ConnectionsByArc()
            .Select(connections => OnCount.Capacities(connections.Select(c => loads[c]), problem.Alpha).Length - 1);
        var repaired = design with { Wavelengths = [.. wavelengths] };
        ChanceVerifier.Verify(problem, repaired).RequireValid();
        return repaired;
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    public static Solver CreateSolver(ChanceProblem problem, string? formulation = null) =>
        Formulate(problem, Run.Choose(formulation, Formulations)).Solver;

    internal static Dimensioning DimensioningOf(ChanceProblem problem) =>
        problem.CommonLoad is { } load ? new BinomialDimensioning(problem, load) : new PoissonBinomialDimensioning(problem);

    internal static ChanceFormulation Formulate(ChanceProblem problem, string name) => (name, DimensioningOf(problem)) switch
    {
        ("levels", var dimensioning) => new LevelFormulation(dimensioning),
        ("aggregated", BinomialDimensioning binomial) => new AggregatedFormulation(binomial),
        ("paper", BinomialDimensioning binomial) => new CountFormulation(binomial),
        _ => throw new InputException($"the formulation \"{name}\" needs equal loads; use \"levels\", or --method saa"),
    };
}
