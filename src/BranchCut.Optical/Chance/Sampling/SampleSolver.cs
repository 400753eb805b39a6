namespace BranchCut.Optical;

/// <summary>Solves a <see cref="SampleProblem"/>. The objective, bound and status are the sample's.</summary>
public static class SampleSolver
{
    /// <summary>The formulations. The default is the first, or the second where no overflow is allowed.</summary>
    public static IReadOnlyList<string> Formulations { get; } = ["levels", "scenario-rows", "big-m", "tight-m", "paper", "routes-first"];

    /// <summary>The fewest wavelengths for the sample, with the repaired design and the true blocking probabilities.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<SampleDesign> Solve(SampleProblem sample, RunSettings? settings = null, CancellationToken cancellation = default)
    {
        settings ??= new RunSettings();
        var run = new Run(settings, cancellation);
        var name = NameOf(sample, settings.Formulation);
        var problem = sample.Problem;
        if (DemandChecks.FindUnreachable(problem.Network, problem.Demands) is { } cause)
        {
            return Run.Infeasible<SampleDesign>(cause);
        }

        var outcome = run.Solve(name, Formulate(sample, name), design => SampleVerifier.Verify(sample, design));
        var found = outcome.Design is { } sampled
            ? new SampleDesign(sampled, ChanceSolver.Repair(problem, sampled), ChanceVerifier.BlockingProbabilities(problem, sampled))
            : null;
        return new Outcome<SampleDesign>(outcome, found);
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    public static Solver CreateSolver(SampleProblem sample, string? formulation = null) =>
        Formulate(sample, NameOf(sample, formulation)).Solver;

    internal static ChanceFormulation Formulate(SampleProblem sample, string name)
    {
        var dimensioning = new SampleDimensioning(sample);
        if (name is "levels" or "scenario-rows")
        {
            return name == "levels" ? new LevelFormulation(dimensioning) : new ScenarioRowFormulation(dimensioning);
        }

        var formulation = new IndicatorFormulation(dimensioning, hasTightM: name != "big-m");
        var separators = formulation.Solver.Separators;
        if (name == "paper")
        {
            separators.SetDefaults([.. separators.Defaults, "luedtke"]);
        }
        else if (name == "routes-first")
        {
            separators.SetDefaults("cutset", "mixing");
            formulation.BranchOnRoutesFirst();
        }

        return formulation;
    }

    private static string NameOf(SampleProblem sample, string? formulation) =>
        Run.Choose(formulation ?? Formulations[sample.AllowedOverflows == 0 ? 1 : 0], Formulations);
}
