using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Documents;
using BranchCut.Experiments.Papers;

namespace BranchCut.Cli;

internal sealed class ReproduceCommand(Terminal terminal)
{
    private readonly Argument<string> paper = new("PAPER")
    {
        Description = $"{string.Join(", ", Catalog.Papers.Select(paper => paper.Name))}, or {Catalog.Everything}.",
    };

    private readonly Flag output = new("--output", "FOLDER", "Where the runs, tables, figures and page are kept.") { Required = true };
    private readonly Option<bool> quick = new("--quick") { Description = "Cuts each paper down to about two minutes on two cores." };
    private readonly Flag only = new("--only", "A,B", "Only these tables and figures, as in table-1,figure-2.");
    private readonly Flag timeLimit = new("--time-limit", "S", "Seconds for each search, in place of each table's own limit.");
    private readonly Flag repeats = new("--repeats", "N", "At most N draws, samples or scenarios for each mean. Default: the paper's.");
    private readonly Option<bool> proofs = new("--proofs") { Description = "Writes and checks a proof for each exact cell of chance." };
    private readonly Option<string[]> inputs =
        new("--input") { HelpName = "NAME=FILE", Description = "The paper's own file in place of a stand-in. It may be repeated." };

    private readonly CampaignFlags where = new();

    public static Command Create(Terminal terminal)
    {
        var reproduce = new ReproduceCommand(terminal);
        var command = new Command("reproduce", "Rebuilds a paper's tables and figures, and tests its claims.") { reproduce.paper };
        Option[] own = [reproduce.output, reproduce.quick, reproduce.only, reproduce.timeLimit, reproduce.repeats, reproduce.inputs];
        Array.ForEach([.. own, reproduce.proofs, .. reproduce.where.Options], command.Add);
        command.SetAction(reproduce.Run);
        return command;
    }

    private static void RequireRoomForAll(CampaignFolder root, string given)
    {
        var isOurs = !File.Exists(root.PathOf("campaign.json"))
            && Catalog.Papers.Any(paper => File.Exists(root.PathOf($"{paper.Name}/campaign.json")));
        if (File.Exists(root.PathOf("index.html")) && !isOurs)
        {
            throw new InputException(given, "it holds an index.html of something else, which would be replaced; name another folder");
        }
    }

    private int Run(ParseResult parsed)
    {
        var request = new Request
        {
            IsQuick = parsed.GetValue(quick),
            Only = only.List(parsed),
            Seconds = timeLimit.Number(parsed, CampaignFile.LeastSeconds, CampaignFile.MostSeconds),
            Repeats = (int?)repeats.Whole(parsed, 1, int.MaxValue),
            WantsProofs = parsed.GetValue(proofs),
            Inputs = ReadInputs(parsed),
        };
        var isAll = parsed.GetValue(paper) == Catalog.Everything;
        var plans = Catalog.Select(parsed.GetValue(paper)!, request).ConvertAll(one => Reproduction.Plan(one, request));
        var given = output.Text(parsed)!;
        var root = new CampaignFolder(given);

        // The runs name the user's files in full, also those within a folder, and the stand-ins relative to the output.
        using var guard = new InputGuard(
            plans.SelectMany(plan => plan.Campaign.Runs).SelectMany(run => run.Arguments).Where(Path.IsPathRooted));
        if (isAll)
        {
            RequireRoomForAll(root, given);
            var worst = plans.Aggregate(TimeSpan.Zero, (sum, plan) => sum + where.WorstCase(parsed, plan.Campaign.Runs));
            terminal.Note($"worst case for all, from the start and on this machine: {CampaignFlags.Duration(worst)}");
        }

        var papers = plans.ConvertAll(plan => Make(parsed, plan, isAll ? new CampaignFolder(Path.Combine(given, plan.Paper.Name)) : root));
        if (isAll)
        {
            PageFolder.Write(PaperPages.Of(papers), root.Root);
        }

        Show(papers);
        terminal.Note($"wrote {Path.Combine(given, "index.html")}");
        return Conclude(parsed, papers);
    }

    private Dictionary<string, string> ReadInputs(ParseResult parsed)
    {
        var files = new Dictionary<string, string>();
        foreach (var input in parsed.GetValue(inputs) ?? [])
        {
            if (input.Split('=', 2) is not [[_, ..] name, [_, ..] file])
            {
                throw new InputException($"--input must be NAME=FILE, not \"{input}\"");
            }

            // The runs start in the output folder.
            if (!files.TryAdd(name, Path.Exists(file) ? Path.GetFullPath(file) : throw new InputException(file, "no such file")))
            {
                throw new InputException($"--input names \"{name}\" twice");
            }
        }

        return files;
    }

    private Reproduction Make(ParseResult parsed, Reproduction plan, CampaignFolder folder)
    {
        foreach (var cut in plan.Study.Cutbacks)
        {
            terminal.Note($"{plan.Paper.Name}, cut down: {cut.What}: {cut.Quick} in place of {cut.Full}");
        }

        if (!where.OnlyCollects(parsed))
        {
            // Stored before the first run, so that report can show a reproduction that is still running, or was killed.
            where.Validate(parsed);
            plan.WriteInputs(folder);
            StoredRequest.Write(plan, folder);
        }

        var differing = where.Run(parsed, plan.Campaign, folder, terminal).Differing;
        if (where.OnlyCollects(parsed) && differing.Count == 0)
        {
            StoredRequest.Write(plan, folder);
        }

        var done = plan.WithResultsIn(new CampaignFolder(folder.Root) { Ignored = differing });
        PageFolder.Write(PaperPages.Of(done), folder.Root);
        return done;
    }

    private void Show(List<Reproduction> papers)
    {
        var summary = PaperPages.Summary(papers);
        terminal.PrintTable([[.. summary.Headings], .. summary.Rows.Select(row => row.Select(cell => cell.Text).ToArray())]);
        foreach (var done in papers)
        {
            foreach (var section in done.Sections)
            {
                foreach (var claim in section.Claims.Where(claim => claim.Holds == false))
                {
                    terminal.Print($"FAILS in {done.Paper.Name}, {section.Exhibit.Title}: {claim.Text} {claim.Evidence}");
                }
            }
        }
    }

    // A claim that fails is a finding, and so no failure of the command.
    private int Conclude(ParseResult parsed, List<Reproduction> papers)
    {
        var failures = papers.SelectMany(done => done.Study.Failures).ToList();
        if (failures.Find(run => run.Record!.Ending == Ending.Refused) is { } refused)
        {
            throw new InputException($"{refused.Run}: {refused.Record!.Message}");
        }

        var isFinished = papers.SelectMany(done => done.Study.Readings).All(run => run.Record is not null);
        return failures.Count == 0 && (isFinished || where.LeavesRunsQueued(parsed)) ? ExitCode.Success : ExitCode.NoDesign;
    }
}
