using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Reports;

namespace BranchCut.Cli;

internal sealed class BenchCommand(Terminal terminal)
{
    private readonly Argument<string> file = new("CAMPAIGN") { Description = "A TOML file of cases, settings, seeds and limits." };
    private readonly Flag output = new("--output", "FOLDER", "Where the runs and their comparison are kept.") { Required = true };
    private readonly Flag cases = new("--cases", "A,B*", "Only the cases with these names.");
    private readonly Flag settings = new("--settings", "A,B*", "Only the settings or groups with these names.");
    private readonly Flag timeLimit = new("--time-limit", "S", "Seconds for each run, in place of the file's.");
    private readonly CampaignFlags where = new();

    public static Command Create(Terminal terminal)
    {
        var bench = new BenchCommand(terminal);
        var command = new Command("bench", "Runs a campaign, or resumes it, and compares its settings.") { bench.file };
        Array.ForEach([bench.output, bench.cases, bench.settings, bench.timeLimit, .. bench.where.Options], command.Add);
        command.SetAction(bench.Run);
        return command;
    }

    private static IEnumerable<string> InputsOf(PlannedRun run, ParseResult parsed, string home)
    {
        string[] words = run.Outside is { } outside ? [.. outside.Command, .. outside.Files] : [];
        return NamedFiles.Inputs(parsed, home).Concat(words.Select(word => Path.Combine(home, word)));
    }

    private static InputException Refusal(PlannedRun run, string? cause) =>
        new(run.Origin, $"the case \"{run.Case}\" with the setting \"{run.Setting}\": {cause}");

    private static IEnumerable<Trial> WrongDesigns(Comparison comparison) =>
        comparison.Scores.Select(score => score.Trial).Where(trial => trial.Record.Ending == Ending.WrongDesign);

    private int Run(ParseResult parsed)
    {
        var selection = new Selection
        {
            Cases = cases.List(parsed),
            Settings = settings.List(parsed),
            Seconds = timeLimit.Number(parsed, CampaignFile.LeastSeconds, CampaignFile.MostSeconds),
        };
        var campaign = CampaignFile.Read(parsed.GetValue(file)!, selection);
        var home = campaign.Home ?? "";
        var inputs = campaign.Runs
            .DistinctBy(run => new { run.Case, run.Setting })
            .SelectMany(run => InputsOf(run, Check(run, parsed.RootCommandResult.Command, home), home))
            .ToList();
        var folder = new CampaignFolder(output.Text(parsed)!);
        using var guard = new InputGuard(inputs);
        if (where.OnlyCollects(parsed) && !Directory.Exists(folder.Root))
        {
            terminal.Note($"0 of {campaign.Runs.Count} runs are finished; nothing to collect, since {output.Text(parsed)} is no folder");
            return ExitCode.NoDesign;
        }

        var isFinished = where.Run(parsed, campaign, folder, terminal).IsFinished;
        var comparison = Comparison.Of(folder, campaign);
        CampaignPage.Write(comparison, folder);
        Show(comparison);
        terminal.Note($"wrote {Path.Combine(output.Text(parsed)!, "index.html")}");
        if (campaign.Runs.FirstOrDefault(run => folder.Record(run) is { Ending: Ending.Refused }) is { } refused)
        {
            throw Refusal(refused, folder.Record(refused)!.Message);
        }

        var isAsAsked = isFinished || where.LeavesRunsQueued(parsed);
        var isSound = comparison.Contradictions.Count == 0 && comparison.LeftOut.Count == 0 && !WrongDesigns(comparison).Any();
        return isSound && isAsAsked ? ExitCode.Success : ExitCode.NoDesign;
    }

    // A typing error should show now, and not hours later when its run has its turn.
    private ParseResult Check(PlannedRun run, Command root, string home)
    {
        string[] arguments = run.Outside is null ? [.. run.Arguments] : [.. run.Arguments, "--output", "model.mps"];
        var parsed = Tool.Parse(root, arguments);

        // Where our own commands do not fit, the problem may be one that the run's libraries define.
        if (parsed.Errors.Count > 0 && PluginFlag.PathsIn(arguments) is [_, ..] paths)
        {
            try
            {
                var libraries = paths.Select(path => PluginLibrary.LoadApart(Path.Combine(home, path)));
                parsed = Tool.Parse(Tool.Build(PluginLibrary.ProblemsOf(libraries), terminal), arguments);
            }
            catch (InputException exception)
            {
                throw Refusal(run, exception.Message);
            }
        }

        return Tool.Complaint(parsed) is { } complaint ? throw Refusal(run, complaint) : parsed;
    }

    private void Show(Comparison comparison)
    {
        foreach (var contradiction in comparison.Contradictions)
        {
            terminal.Print($"CONTRADICTION on {contradiction}");
        }

        foreach (var trial in WrongDesigns(comparison))
        {
            terminal.Print($"WRONG DESIGN from {trial.Run}: {trial.Record.Message}");
        }

        foreach (var sentence in CampaignPage.LeftOut(comparison).Concat(CampaignEffortTables.NeverFired(comparison)))
        {
            terminal.Print(sentence);
        }

        foreach (var contest in comparison.Contests)
        {
            var summary = CampaignTables.Summary(contest, "");
            terminal.Print();
            terminal.Print(CampaignPage.NameOf(contest));
            terminal.PrintTable([[.. summary.Headings], .. summary.Rows.Select(row => row.Select(cell => cell.Text).ToArray())]);
        }
    }
}
