using System.Text.Json;
using System.Text.Json.Nodes;

namespace BranchCut.Experiments.Campaigns;

/// <summary>
/// Where a campaign keeps its plan and its runs. A run is finished once its record and its result can be read. The record is
/// written last, and whole, so a kill at any moment leaves each run either finished or not begun.
/// </summary>
internal sealed class CampaignFolder(string path)
{
    private const string Plan = "campaign.json";
    private const string Current = "run.json";
    private const string Result = "result.json";

    // Older folders mark a run that is set aside by giving its record this name.
    private const string Outdated = "outdated.json";

    public string Root { get; } = path.Length > 0 ? Path.GetFullPath(path) : throw new InputException("the output folder has no name");

    /// <summary>The <see cref="PlannedRun.Folder"/> of each run that is to be read as not finished.</summary>
    public IReadOnlySet<string> Ignored { get; init; } = new HashSet<string>();

    /// <summary>Whether a campaign has left its plan or any record here.</summary>
    public bool IsBegun => HasPlan || RecordFiles().Any();

    private bool HasPlan => File.Exists(PathOf(Plan));

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string PathOf(PlannedRun run, string file) => Path.Combine(Root, run.Folder, file);

    /// <summary>Refuses a folder in which a campaign's files would replace someone else's.</summary>
    public void RequireOurs()
    {
        if (IntactPlan() is null && File.Exists(PathOf("index.html")) && !IsBegun)
        {
            throw new InputException(path, "it holds an index.html that is no campaign's, and would be replaced; name another folder");
        }
    }

    /// <summary>Creates the folder, and keeps other campaigns out of it until the answer is disposed.</summary>
    public IDisposable Lock() => Guarded(() =>
    {
        RequireOurs();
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

    /// <summary>The plan of the last command. If that is lost, it is the runs that have left a record.</summary>
    public Campaign ReadPlan() => IntactPlan() ?? (IsBegun
        ? new Campaign(Path.GetFileName(Path.TrimEndingDirectorySeparator(Root)), [.. RecordedRuns()])
        : throw new InputException(path, $"it is no campaign's folder: it has no {Plan}"));

    /// <summary>The plan of the last command, or null if it is absent or damaged.</summary>
    /// <exception cref="InputException">The file is someone else's, or of a later format, and so not ours to replace.</exception>
    public Campaign? IntactPlan() =>
        HasPlan && !IsPlanDamaged() ? ResultReader.Read(Path.Combine(path, Plan), CampaignJson.ReadCampaign) : null;

    /// <summary>The last plan, and every other run that is finished.</summary>
    public Campaign ReadAll()
    {
        var plan = ReadPlan();
        return plan with { Runs = [.. plan.Runs.Concat(RecordedRuns().Where(IsFinished)).DistinctBy(run => run.Folder)] };
    }

    public void SavePlan(Campaign campaign)
    {
        // An older record does not say which run it belongs to, and the plan that does is about to go.
        foreach (var run in IntactPlan()?.Runs ?? [])
        {
            if (MadeAs(run) is null && Record(run) is { } record)
            {
                Finish(run, record);
            }
        }

        Save(PathOf(Plan), CampaignJson.Write(campaign));
    }

    public bool IsFinished(PlannedRun run) => Record(run) is not null;

    /// <summary>The run's record, or null if it is not finished or its files are damaged.</summary>
    public RunRecord? Record(PlannedRun run) => Ignored.Contains(run.Folder) ? null : RecordIn(PathOf(run.Folder));

    /// <summary>The arguments and limits with which the run of this name was made, if its record says.</summary>
    public PlannedRun? MadeAs(PlannedRun run) => RunIn(PathOf(run, Current));

    /// <summary>Makes a finished run count as not begun. Its files move to <c>earlier/</c>, from where they can come back.</summary>
    public void SetAside(PlannedRun run, RunRecord record) => Guarded(
        () => Replace(Path.Combine(ShelfOf(run), FolderNames.Hash(record.Fingerprint)), PathOf(run.Folder)));

    /// <summary>Brings back a run that was set aside with this fingerprint, and tells whether there was one.</summary>
    public bool Restore(PlannedRun run, string fingerprint) => Guarded(() =>
    {
        var earlier = Path.Combine(ShelfOf(run), FolderNames.Hash(fingerprint));
        if (RecordIn(earlier)?.Fingerprint != fingerprint)
        {
            return false;
        }

        Replace(PathOf(run.Folder), earlier);
        return true;
    });

    /// <summary>Copies the files of a run that was set aside, if one fits, and gives its record. The run is not yet finished.</summary>
    public RunRecord? Reuse(PlannedRun run, Func<RunRecord, bool> fits)
    {
        foreach (var earlier in Directory.Exists(ShelfOf(run)) ? Directory.GetDirectories(ShelfOf(run)) : [])
        {
            if (RecordIn(earlier) is { } record && fits(record))
            {
                foreach (var file in Directory.GetFiles(earlier).Where(file => Path.GetFileName(file) != Current))
                {
                    File.Copy(file, PathOf(run, Path.GetFileName(file)), overwrite: true);
                }

                return record;
            }
        }

        return null;
    }

    /// <summary>Gives a record that an older folder marks as outdated its name back, so that it is judged like any other.</summary>
    public void Unmark(PlannedRun run)
    {
        if (File.Exists(PathOf(run, Outdated)) && !File.Exists(PathOf(run, Current)))
        {
            Guarded(() => File.Move(PathOf(run, Outdated), PathOf(run, Current)));
        }
    }

    /// <summary>Makes room for a run's files, and deletes what a refused, damaged or unfinished attempt has found.</summary>
    public void Clear(PlannedRun run) => Guarded(() =>
    {
        Directory.CreateDirectory(PathOf(run.Folder));
        File.Delete(PathOf(run, Current));
        File.Delete(PathOf(run, Outdated));
        File.Delete(PathOf(run, Result));
    });

    public void Finish(PlannedRun run, RunRecord record) => Save(PathOf(run, Current), CampaignJson.Write(record, run));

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

    public void Guarded(Action action) => Guarded(() =>
    {
        action();
        return true;
    });

    public static void Save(string file, JsonNode json) => AtomicFile.Write(file, writer => writer.Write(JsonLayout.Format(json)));

    private static RunRecord? RecordIn(string folder) =>
        ReadIntact(Path.Combine(folder, Current), CampaignJson.ReadRecord) is { } record
        && (record.Ending != Ending.Finished || IsJsonObject(Path.Combine(folder, Result))) ? record : null;

    private static PlannedRun? RunIn(string record) =>
        ReadIntact(record, file => file["run"].IsMissing ? null : CampaignJson.ReadRun(file["run"]));

    private static T? ReadIntact<T>(string file, Func<Field, T?> read)
        where T : class
    {
        try
        {
            return File.Exists(file) ? ResultReader.Read(file, read) : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static bool IsJsonObject(string file)
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(file));
            return document.RootElement.ValueKind == JsonValueKind.Object;
        }
        catch (Exception failure) when (failure is JsonException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static void Replace(string old, string replacement)
    {
        if (Directory.Exists(old))
        {
            Directory.Delete(old, recursive: true);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(old)!);
        Directory.Move(replacement, old);
    }

    private string ShelfOf(PlannedRun run) => PathOf(Path.Combine("earlier", Path.GetRelativePath("runs", run.Folder)));

    // Only a campaign leaves our lock or our records, so a broken plan beside them is ours.
    private bool IsPlanDamaged() => !IsJsonObject(PathOf(Plan)) && (File.Exists(PathOf(".lock")) || RecordFiles().Any());

    private IEnumerable<string> RecordFiles() => Directory.Exists(PathOf("runs"))
        ? Directory.EnumerateFiles(PathOf("runs"), Current, new EnumerationOptions { RecurseSubdirectories = true })
        : [];

    private IEnumerable<PlannedRun> RecordedRuns() =>
        RecordFiles().Order(StringComparer.Ordinal).Select(RunIn).OfType<PlannedRun>().DistinctBy(run => run.Folder);
}
