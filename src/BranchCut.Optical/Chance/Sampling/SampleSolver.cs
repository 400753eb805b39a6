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
        var name = NameOf(sample, settings?.Formulation);
        var problem = sample.Problem;
        settings = (settings ?? new RunSettings()) with { Particulars = () => SampleResult.Particulars(sample) };
        var run = new Run<ChanceDesign>(settings, design => SampleVerifier.Verify(sample, design), cancellation);
        var outcome = new ChanceStages(problem, run, () => new SampleDimensioning(sample)).Solve(
            name,
            reductions => Formulate(sample, name, reductions),
            (other, brief) => Solve(new SampleProblem(other, sample.Scenarios, sample.Gamma), brief, cancellation).Design?.Sampled);
        if (outcome is { IsModelChanged: true, Design: not null })
        {
            outcome = outcome with { Notes = [.. outcome.Notes, "The repaired wavelengths meet alpha, and know no plug-in's rows."] };
        }

        var repaired = outcome.Select(sampled =>
            new SampleDesign(sampled, ChanceSolver.Repair(problem, sampled), ChanceVerifier.BlockingProbabilities(problem, sampled)));
        var excess = PlanningChecks.FindFaults(problem.Network, problem.Links, repaired.Design?.Repaired.Wavelengths ?? [], "wavelengths");
        return repaired with { Notes = [.. repaired.Notes, .. excess.Select(fault => $"In the repaired design: {fault}")] };
    }

    /// <summary>A formulation's model with its plug-ins, unsolved.</summary>
    /// <exception cref="InputException">The formulation is unknown, or too large.</exception>
    public static Solver CreateSolver(SampleProblem sample, string? formulation = null) =>
        Formulate(sample, NameOf(sample, formulation), Reductions.Off).Solver;

    internal static ChanceFormulation Formulate(SampleProblem sample, string name, Reductions reductions = Reductions.On)
    {
        var dimensioning = new SampleDimensioning(sample);
        if (name is "levels" or "scenario-rows")
        {
            return name == "levels" ? new LevelFormulation(dimensioning, reductions) : new ScenarioRowFormulation(dimensioning, reductions);
        }

        var formulation = new IndicatorFormulation(dimensioning, hasTightM: name != "big-m", reductions);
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
        FormulationNames.Choose(formulation ?? Formulations[sample.AllowedOverflows == 0 ? 1 : 0], Formulations);
}
