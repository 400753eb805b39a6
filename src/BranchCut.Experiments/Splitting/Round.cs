using System.Globalization;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Splitting;

/// <summary>
/// The folder of one round of a split search: the whole tree as the round found it, its parts, and a campaign of their runs.
/// The round begins when its whole is written, and is dealt when its campaign's plan is. So no kill leaves it in between.
/// </summary>
internal sealed class Round(string root, int number)
{
    public int Number => number;

    public CampaignFolder Folder { get; } = new(Path.Combine(root, string.Create(CultureInfo.InvariantCulture, $"round-{number}")));

    public string Whole => Folder.PathOf("whole.checkpoint");

    public bool IsDealt => Folder.IsBegun;

    public Round Next => new(root, number + 1);

    private string Solutions => Folder.PathOf("solutions");

    /// <summary>The last round that has begun, or else the first.</summary>
    public static Round LatestIn(string root)
    {
        var rounds = Directory.GetDirectories(root, "round-*")
            .Select(folder => int.TryParse(Path.GetFileName(folder)["round-".Length..], out var number) ? new Round(root, number) : null);
        return rounds.OfType<Round>().Where(round => File.Exists(round.Whole)).MaxBy(round => round.Number) ?? new Round(root, 1);
    }

    public void Create() => Folder.Guarded(() => Directory.CreateDirectory(Solutions));

    /// <summary>Writes the parts, in place of any that an interrupted command has left.</summary>
    public void Deal(SavedRun whole, int parts)
    {
        Folder.Guarded(() => PartFiles().ToList().ForEach(File.Delete));
        foreach (var (index, part) in whole.Split(parts).Index())
        {
            CheckpointFile.Save(PartFile(index), part);
        }
    }

    public Campaign CampaignOf(SplitPlan plan)
    {
        PlannedRun RunOf(string file, int index)
        {
            string[] command = [.. plan.Command, "--resume", file, "--share-solutions", Solutions];
            return PlannedRun.Search($"part-{index + 1}", "search", command, plan.Limits, plan.Seed) with { KeepsCheckpoint = true };
        }

        return new Campaign($"round {number}", [.. PartFiles().Select(RunOf)]) { Home = Environment.CurrentDirectory };
    }

    /// <summary>Each part as far as its run has saved it. A part without an intact checkpoint is as it was dealt.</summary>
    public List<SavedRun> Parts(Campaign campaign) =>
    [
        .. campaign.Runs.Select(
            (run, index) => RunCheckpoint.ReadIntact(Folder.PathOf(run, RunCheckpoint.Name)) ?? SavedRun.Load(PartFile(index))),
    ];

    /// <summary>Frees the room of what the next round's whole has replaced. The logs and records stay.</summary>
    public void DeleteCheckpoints() => Folder.Guarded(() =>
    {
        Array.ForEach(Directory.GetFiles(Folder.Root, "*.checkpoint", SearchOption.AllDirectories), File.Delete);
        Array.ForEach(Directory.GetFiles(Folder.Root, "*.solution", SearchOption.AllDirectories), File.Delete);
    });

    /// <summary>The seconds of each task that has finished.</summary>
    public List<double> TaskSeconds() =>
        [.. (Folder.IntactPlan()?.Runs ?? []).Select(Folder.Record).OfType<RunRecord>().Select(record => record.Seconds)];

    private string PartFile(int index) => Folder.PathOf(string.Create(CultureInfo.InvariantCulture, $"part-{index + 1}.checkpoint"));

    private IEnumerable<string> PartFiles() => Enumerable.Range(0, int.MaxValue).Select(PartFile).TakeWhile(File.Exists);
}
