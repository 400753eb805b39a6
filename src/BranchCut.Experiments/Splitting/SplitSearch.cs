using System.Text.Json.Nodes;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Splitting;

/// <summary>
/// One tree on many processes, in rounds: grow the tree, deal its open nodes out, run the parts, and merge them. All that it knows is in
/// its folder, so it can be stopped and repeated at any moment.
/// </summary>
internal sealed class SplitSearch(SplitPlan plan, ISplitHost host)
{
    private readonly CampaignFolder folder = new(plan.Folder);
    private int rounds;

    /// <summary>What all processes have spent, in this command and in earlier ones.</summary>
    public Spending Spent { get; private set; } = Spending.None;

    /// <param name="start">A checkpoint to begin with, if the folder has none.</param>
    public void Run(string? start)
    {
        using var folderLock = folder.Lock();
        var round = Round.LatestIn(folder.Root);
        if (File.Exists(round.Whole) && start is not null)
        {
            host.Note($"note: {plan.Folder} has a search already, so it is that which goes on, and not {start}");
        }

        if (round.IsDealt)
        {
            host.Review(round.Whole);
        }

        while ((round.IsDealt || Deal(round, start)) && Search(round))
        {
            round = round.Next;
        }
    }

    /// <summary>For the result file.</summary>
    public JsonObject Describe() => new()
    {
        ["parts"] = plan.Parts,
        ["spent"] = OutcomeJson.Write(Spent),
        ["taskSeconds"] = TaskSeconds().ToJson(round => round.ToJson(seconds => seconds)),
    };

    /// <summary>By round, the time of each finished task.</summary>
    public List<List<double>> TaskSeconds() => [.. Enumerable.Range(1, rounds).Select(n => new Round(folder.Root, n).TaskSeconds())];

    /// <summary>False if the run has ended without a tree to split.</summary>
    private bool Deal(Round round, string? start)
    {
        round.Create();
        host.Lead(File.Exists(round.Whole) ? round.Whole : start, round.Whole);
        rounds = round.Number - 1;

        // A limit may have ended the run while it read its input.
        var whole = RunCheckpoint.ReadIntact(round.Whole);
        Spent = whole?.Spent ?? Spent;
        if (whole is not { AwaitsSplit: true })
        {
            return false;
        }

        host.Note($"round {round.Number}: dealing out {Wording.Count(whole.Searches[^1].OpenNodes, "open node")}");
        round.Deal(whole, plan.Parts);
        return true;
    }

    /// <summary>False if no further round is to follow.</summary>
    private bool Search(Round round)
    {
        rounds = round.Number;
        var campaign = round.CampaignOf(plan);
        var isOver = host.Make(campaign, round.Folder);
        var records = campaign.Runs.Select(round.Folder.Record).ToList();
        if (records.Find(record => record?.Ending == Ending.Refused) is { } refusal)
        {
            throw new InputException(round.Folder.Root, $"a task has refused its part: {refusal.Message}");
        }

        var parts = round.Parts(campaign);
        var merged = SavedRun.Load(round.Whole).Merge(parts);
        Spent = merged.Spent;
        if (!isOver)
        {
            return EndWith(merged, round.Folder.PathOf("so-far.checkpoint"));
        }

        round.Next.Create();
        CheckpointFile.Save(round.Next.Whole, merged);
        round.DeleteCheckpoints();
        var lost = records.Count(record => record?.Ending != Ending.Finished);
        if (FindStall(lost, parts) is { } stall)
        {
            host.Note($"note: {stall}");
            return EndWith(merged, round.Next.Whole);
        }

        if (lost > 0)
        {
            host.Note($"{Wording.Count(lost, "task")} did not finish; what is left of their parts goes into the next round");
        }

        return true;
    }

    // Another round would only fail in the same way.
    private string? FindStall(int lost, List<SavedRun> parts) =>
        lost == parts.Count ? "no task of the round has finished; once the cause is mended, the same command goes on"
        : parts.TrueForAll(part => part.Spent.Nodes <= plan.Limits.Threads && part.Spent.Seconds >= plan.Limits.Seconds / 2)
            ? "no task got past its first node; give the same command a longer --part-time"
        : null;

    private bool EndWith(SavedRun merged, string file)
    {
        CheckpointFile.Save(file, merged);
        host.Review(file);
        return false;
    }
}
