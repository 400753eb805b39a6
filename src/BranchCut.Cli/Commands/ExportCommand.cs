namespace BranchCut.Cli;

internal static class ExportCommand
{
    public static Command Create(IEnumerable<ProblemCommand> problems, Terminal terminal)
    {
        var search = new SearchFlags();
        var output = new Flag("--output", "FILE.mps|FILE.lp", "The file to write.") { Required = true };
        var parent = new Command(
            "export", "Writes a problem's model for another solver. It takes the options of solve; the default model is the paper's.");
        foreach (var problem in problems)
        {
            var command = problem.Create();
            Array.ForEach([.. search.Options, output], command.Add);
            command.SetAction(parsed => Run(problem, parsed, search.Read(parsed), output.Text(parsed)!, terminal));
            parent.Add(command);
        }

        return parent;
    }

    private static int Run(ProblemCommand problem, ParseResult parsed, RunSettings settings, string path, Terminal terminal)
    {
        Action<Model, TextWriter> write = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".MPS" => ModelFile.WriteMps,
            ".LP" => ModelFile.WriteLp,
            _ => throw new InputException($"--output must end in .mps or .lp, not \"{path}\""),
        };
        var solver = problem.Formulate(parsed, settings);
        settings.Configure?.Invoke(solver);
        solver.Validate(settings.Options);

        // Another solver would report an optimum of something else.
        if (solver.Pricers.Defaults.Count + solver.LazyConstraints.Defaults.Count > 0)
        {
            throw new InputException(
                $"the formulation \"{settings.Formulation}\" grows during the search here, so no file can hold it; use \"paper\"");
        }

        AtomicFile.Write(path, writer => write(solver.Model, writer));
        terminal.Note($"wrote {path}: {solver.Model.Constraints.Count} rows, {solver.Model.Variables.Count} columns");
        return ExitCode.Success;
    }
}
