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
        var name = FormulationNames.Choose(settings?.Formulation, Formulations);
        var run = new Run<ChanceDesign>(settings, design => ChanceVerifier.Verify(problem, design), cancellation);
        return new ChanceStages(problem, run, () => DimensioningOf(problem))
            .Solve(name, reductions => Formulate(problem, name, reductions), (other, brief) => Solve(other, brief, cancellation).Design);
    }

    /// <summary>
    /// The paper's baseline: each demand on a path of fewest hops, found by breadth-first search in file order. It has no bound.
    /// </summary>
    public static Outcome<ChanceDesign> SolveByShortestPaths(ChanceProblem problem) =>
        SolveByShortestPaths(problem, new RunSettings(), CancellationToken.None);

    /// <summary>The same routes, with the fewest wavelengths that meet alpha, even where a link may not hold so many.</summary>
    /// <exception cref="ArgumentException">The routes do not carry the problem's demands.</exception>
    public static ChanceDesign Repair(ChanceProblem problem, ChanceDesign design)
    {
        ChanceVerifier.RequireShape(problem, design);
        decimal[] loads = [.. problem.Demands.SelectMany(demand => Enumerable.Repeat(demand.Load!.Value, (int)demand.Value))];
        var wavelengths = design.ConnectionsByArc()
            .Select((connections, arc) => problem.AtLeastInstalled(problem.Quantile(connections.Select(c => loads[c])), arc));
        var repaired = design with { Wavelengths = [.. wavelengths] };
        ChanceVerifier.Verify(problem.WithoutMax(), repaired).RequireValid();
        return repaired;
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or does not fit the problem.</exception>
    public static Solver CreateSolver(ChanceProblem problem, string? formulation = null) =>
        Formulate(problem, FormulationNames.Choose(formulation, Formulations), ReductionsOfExport(formulation)).Solver;

    internal static Outcome<ChanceDesign> SolveByShortestPaths(ChanceProblem problem, RunSettings settings, CancellationToken cancellation)
    {
        var run = new Run<ChanceDesign>(settings, design => ChanceVerifier.Verify(problem, design), cancellation);
        return new ChanceStages(problem, run, () => DimensioningOf(problem))
            .SolveByShortestPaths(reductions => Formulate(problem, Formulations[0], reductions));
    }

    internal static Dimensioning DimensioningOf(ChanceProblem problem) =>
        problem.CommonLoad is { } load ? new BinomialDimensioning(problem, load) : new PoissonBinomialDimensioning(problem);

    internal static ChanceFormulation Formulate(ChanceProblem problem, string name, Reductions reductions = Reductions.On) =>
        (name, DimensioningOf(problem)) switch
        {
            ("levels", var dimensioning) => new LevelFormulation(dimensioning, reductions),
            ("aggregated", BinomialDimensioning binomial) => new AggregatedFormulation(binomial, reductions),
            ("paper", BinomialDimensioning binomial) => new CountFormulation(binomial, reductions),
            _ => throw new InputException($"the formulation \"{name}\" needs equal loads; use \"levels\", or --method saa"),
        };

    // In the paper's model an arc has just the wavelengths that it needs, by definition, and it keeps the paper's variables.
    private static Reductions ReductionsOfExport(string? formulation) => formulation == "paper" ? Reductions.On : Reductions.Off;
}
