namespace BranchCut.Cli;

internal sealed class SolveCommand(Terminal terminal)
{
    private readonly SearchFlags search = new();
    private readonly Flag output = new("--output", "FILE", "Writes the result file.");
    private readonly Option<bool> json = new("--json") { Description = "Prints the result file, and nothing else, on standard output." };
    private readonly Option<bool> statistics =
        new("--statistics") { Description = "Adds each plug-in's calls, time and finds to the summary." };

    public static Command Create(IEnumerable<ProblemCommand> problems, Terminal terminal)
    {
        var solve = new SolveCommand(terminal);
        var parent = new Command("solve", "Solves a problem, and verifies the design.");
        foreach (var problem in problems)
        {
            var command = problem.Create([.. solve.search.Options, solve.output, solve.json, solve.statistics]);
            command.SetAction(parsed => solve.Run(problem, parsed));
            parent.Add(command);
        }

        return parent;
    }

    private int Run(ProblemCommand problem, ParseResult parsed)
    {
        var settings = search.Read(parsed);
        var path = output.Text(parsed);
        if (path is not null)
        {
            AtomicFile.RequireWritable(path);
        }

        var summary = SolveWithProgress(problem, parsed, settings);
        var outcome = summary.File.Outcome;
        foreach (var note in summary.InputNotes)
        {
            summary.File.AddNote(note);
        }

        foreach (var note in summary.InputNotes.Concat(outcome.Notes))
        {
            terminal.Note($"note: {note}");
        }

        summary.File.Seconds = terminal.Elapsed.TotalSeconds;
        try
        {
            if (path is not null)
            {
                summary.File.Save(path);
            }
        }
        finally
        {
            // Even if the disk has filled up meanwhile, the user sees what the run found.
            Show(summary, parsed);
        }

        if (outcome.Failure is { } failure)
        {
            terminal.Note($"error: {failure}");
            return ExitCode.InternalFailure;
        }

        return outcome.Objective is null ? ExitCode.NoDesign : ExitCode.Success;
    }

    private Summary SolveWithProgress(ProblemCommand problem, ParseResult parsed, RunSettings settings)
    {
        using var display = new ProgressDisplay(terminal);
        var watched = settings with { Configure = settings.Configure + (solver => solver.Observers.Add("progress", () => display)) };
        var request = new SolveRequest(watched, terminal);
        return request.Watch(problem.Name, () => problem.Solve(parsed, request));
    }

    private void Show(Summary summary, ParseResult parsed)
    {
        if (parsed.GetValue(json))
        {
            terminal.Out.Write(summary.File.ToString());
        }
        else
        {
            summary.Print(terminal, parsed.GetValue(statistics));
        }
    }
}
