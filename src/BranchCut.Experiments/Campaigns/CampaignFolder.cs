using System.Text.Json.Nodes;

namespace BranchCut.Experiments.Campaigns;

/// <summary>
/// Where a campaign keeps its plan and its runs. A run is finished once its record exists. That is written last, and whole, so a
/// kill at any moment leaves each run either finished or not begun.
/// </summary>
internal sealed class CampaignFolder(string path)
{
    private const string Plan = "campaign.json";
    private const string Current = "run.json";
    private const string Outdated = "outdated.json";

    public string Root { get; } = path.Length > 0 ? Path.GetFullPath(path) : throw new InputException("the output folder has no name");

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string PathOf(PlannedRun run, string file) => Path.Combine(Root, run.Folder, file);

    /// <summary>Creates the folder, and keeps other campaigns out of it until the answer is disposed.</summary>
    public IDisposable Lock() => Guarded(() =>
    {
        if (File.Exists(PathOf("index.html")) && !File.Exists(PathOf(Plan)))
        {
            throw new InputException(path, "it holds an index.html that is no campaign's, and would be replaced; name another folder");
        }

        Directory.CreateDirectory(Root);
        try
        {
            return new FileStream(PathOf(".lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(PathOf(".lock")))
        {
            throw new InputException(path, "another campaign is running in this folder");
        }
    });

    public Campaign ReadPlan() => File.Exists(PathOf(Plan))
        ? ResultReader.Read(Path.Combine(path, Plan), CampaignJson.ReadCampaign)
        : throw new InputException(path, $"it is no campaign's folder: it has no {Plan}");

    public void SavePlan(Campaign campaign)
    {
        if (File.Exists(PathOf(Plan)))
        {
            // A file of that name which is no plan of ours is not ours to replace.
            ReadPlan();
        }

        Save(PathOf(Plan), CampaignJson.Write(campaign));
    }

    public bool IsFinished(PlannedRun run) => File.Exists(PathOf(run, Current));

    /// <summary>The run's record, or null if it is not finished.</summary>
    public RunRecord? Record(PlannedRun run) => Read(PathOf(run, Current));

    /// <summary>The record that <see cref="Outdate"/> has set aside.</summary>
    public RunRecord? OutdatedRecord(PlannedRun run) => Read(PathOf(run, Outdated));

    /// <summary>Makes a finished run count as not begun. Its files stay until it is made again.</summary>
    public void Outdate(PlannedRun run) => Guarded(() => File.Move(PathOf(run, Current), PathOf(run, Outdated), overwrite: true));

    /// <summary>Makes room for a run's files.</summary>
    public void Prepare(PlannedRun run) => Guarded(() => Directory.CreateDirectory(PathOf(run.Folder)));

    /// <summary>Deletes what an earlier attempt at a run has found.</summary>
    public void Clear(PlannedRun run) => Guarded(() =>
    {
        File.Delete(PathOf(run, Outdated));
        File.Delete(PathOf(run.ResultPath));
    });

    public void Finish(PlannedRun run, RunRecord record)
    {
        Save(PathOf(run, Current), CampaignJson.Write(record));
        Guarded(() => File.Delete(PathOf(run, Outdated)));
    }

    /// <summary>Turns a failure of the file system into a message about the folder.</summary>
    public T Guarded<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot write in \"{path}\": {failure.Message}");
        }
    }

    public static void Save(string file, JsonNode json) => AtomicFile.Write(file, writer => writer.Write(JsonLayout.Format(json)));

    private static RunRecord? Read(string file) => File.Exists(file) ? ResultReader.Read(file, CampaignJson.ReadRecord) : null;

    private void Guarded(Action action) => Guarded(() =>
    {
        action();
        return true;
    });
}
