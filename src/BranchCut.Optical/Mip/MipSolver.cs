namespace BranchCut.Optical;

/// <summary>Solves a general model the way the problems are solved, so that it can have a result file.</summary>
internal static class MipSolver
{
    /// <summary>Solves a model, and checks the solution against its rows once more.</summary>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public static Outcome<Solution> Solve(Model model, RunSettings settings, CancellationToken cancellation = default)
    {
        var name = FormulationNames.Choose(settings.Formulation, ["given", "paper"]);
        var solver = new Solver(model);
        var userTerms = new UserTerms(settings);
        userTerms.ApplyTo(solver);
        List<string> notes = [];
        double[]? ValuesIn(string? file) => file is null ? null : MipResult.ReadValues(file, model, notes);
        var start = ValuesIn(settings.StartFile);
        var known = ValuesIn(settings.KnownSolutionFile);
        var options = settings.Options with { Start = start ?? settings.Options.Start };
        options = known is null ? options : options with { EncodeKnownSolution = _ => known };
        var checkpoints = RunCheckpoints.For(settings);
        checkpoints?.Open(RunSubject.Of(new() { ["problem"] = "mip" }, settings, userTerms), solver.Fingerprint());
        var result = checkpoints?.Solve(solver, options, Books.Empty, cancellation) ?? solver.Solve(options, cancellation);
        checkpoints?.Record(Books.Empty, result.Statistics.Nodes, result.Statistics.Work);
        notes.AddRange(checkpoints?.Close() ?? []);
        if (result.Solution is { } solution)
        {
            MipVerifier.Verify(model, solution.Values).RequireValid();
        }

        var outcome = userTerms.Annotate(Outcome.Of(solver, settings.Options, result, name));
        outcome = outcome with { Notes = [.. notes, .. outcome.Notes], Earlier = checkpoints?.Earlier };
        return new Outcome<Solution>(outcome, result.Solution);
    }
}
