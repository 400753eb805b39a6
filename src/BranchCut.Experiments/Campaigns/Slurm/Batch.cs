using System.Text.Json.Nodes;

namespace BranchCut.Experiments.Campaigns;

/// <summary>
/// The runs of one job array, in a file that its tasks read. Names and arguments stay in this file: the job's script holds none.
/// </summary>
/// <param name="Home">The folder that the runs start in.</param>
/// <param name="Runs">A task makes the run whose index it has.</param>
internal sealed record Batch(string Home, IReadOnlyList<PlannedRun> Runs)
{
    /// <summary>The tool's command that a task runs.</summary>
    public const string TaskCommand = "run-task";

    /// <summary>The array's job number, once Slurm has given it.</summary>
    public string? Job { get; init; }

    public static Batch Read(string path) => ResultReader.Read(
        path,
        file => new Batch(file["home"].Text, file["runs"].Select(CampaignJson.ReadRun))
        {
            Job = file["job"].IsMissing ? null : file["job"].Text,
        });

    /// <summary>Makes a task's run, unless that is finished or no longer planned. False if it was cut short.</summary>
    public static bool RunTask(string path, int index, Launcher launcher, CancellationToken cancellation)
    {
        var batch = Read(path);
        var queued = batch.Runs.ElementAtOrDefault(index) ?? throw new InputException(path, $"it has no task \"{index}\"");
        var folder = new CampaignFolder(Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, ".."));

        // The campaign may have been changed while the task was waiting.
        var run = folder.IntactPlan() is { } plan ? plan.Runs.FirstOrDefault(planned => planned.Folder == queued.Folder) : queued;
        var maker = new RunMaker(launcher, folder, batch.Home) { MayBePreempted = true };
        return run is null || folder.IsFinished(run) || maker.Make(run, cancellation) is not null;
    }

    public static string Script(Launcher launcher, string path) =>
        $"#!/bin/sh\nexec {string.Join(' ', launcher.Command.Select(Quote))} {TaskCommand} {Quote(path)} \"$SLURM_ARRAY_TASK_ID\"\n";

    public void Save(string path) => CampaignFolder.Save(
        path,
        new JsonObject { ["format"] = ResultFile.Format, ["job"] = Job, ["home"] = Home, ["runs"] = Runs.ToJson(CampaignJson.Write) });

    private static string Quote(string word) => $"'{word.Replace("'", @"'\''")}'";
}
