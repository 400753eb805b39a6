namespace BranchCut.Experiments.Campaigns;

/// <summary>
/// Makes a campaign's pending runs as job arrays. The tasks write the same files as local runs, so the cluster's accounting is not
/// needed, and the folder can be collected at any later time.
/// </summary>
internal sealed class SlurmRunner(OpenCampaign campaign, Cluster cluster, SlurmOptions options, Action<string> note)
{
    // Each question loads the controller, so a long campaign asks ever more rarely.
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(60);
    private const int MostSilences = 10;

    private readonly string batches = campaign.Folder.PathOf("slurm");
    private readonly Dictionary<string, Batch> batchOfJob = [];

    private string JobName => $"branchcut-{FolderNames.Hash(campaign.Folder.Root)}";

    /// <summary>Submits what is neither finished nor queued. A run that needs others is submitted once they are finished.</summary>
    public void Run(Action<PlannedRun, RunRecord> finished, CancellationToken cancellation)
    {
        // In sbatch's file patterns a percent sign can be doubled, but nothing keeps a backslash.
        if (batches.Contains('\\'))
        {
            throw new InputException(campaign.Folder.Root, "Slurm cannot write its logs in a folder with a backslash in its name");
        }

        campaign.Folder.Guarded(() => Directory.CreateDirectory(batches));
        foreach (var batch in Directory.GetFiles(batches, "*.json").Select(Batch.Read).Where(batch => batch.Job is not null))
        {
            batchOfJob[batch.Job!] = batch;
        }

        var pending = campaign.Pending();
        var tasks = cluster.Tasks(JobName);
        var tried = tasks.Where(task => task.IsActive).Select(RunOf).OfType<string>().ToHashSet();
        for (var pause = FirstPause; ; pause = TimeSpan.FromTicks(Math.Min((1.2 * pause).Ticks, LongestPause.Ticks)))
        {
            // The queue was read before the folder is, so a task that has left the queue has its record.
            foreach (var run in pending.Where(campaign.Folder.IsFinished).ToList())
            {
                pending.Remove(run);
                finished(run, campaign.Folder.Record(run)!);
            }

            var unfinished = pending.Select(run => run.Folder).ToHashSet();
            var ready = pending.Where(run => !run.Needs.Any(unfinished.Contains) && tried.Add(run.Folder)).ToList();
            Submit(ready);
            if (pending.Count == 0 || (ready.Count == 0 && !tasks.Any(task => task.IsActive)))
            {
                NoteLostTasks(tasks, unfinished);
                return;
            }

            if (!options.Waits || cancellation.WaitHandle.WaitOne(pause) || AskPatiently(pause, cancellation) is not { } latest)
            {
                note($"the jobs stay in the queue; to end them: scancel --name={JobName}");
                return;
            }

            tasks = latest;
        }
    }

    private string? RunOf(SlurmTask task) => batchOfJob.GetValueOrDefault(task.Job)?.Runs.ElementAtOrDefault(task.Index)?.Folder;

    // A busy controller often leaves a question unanswered.
    private List<SlurmTask>? AskPatiently(TimeSpan pause, CancellationToken cancellation)
    {
        for (var silences = 0; ; silences++)
        {
            try
            {
                return cluster.Tasks(JobName);
            }
            catch (InputException) when (silences < MostSilences)
            {
                if (cancellation.WaitHandle.WaitOne(pause))
                {
                    return null;
                }
            }
        }
    }

    // All tasks of an array get the same resources.
    private void Submit(List<PlannedRun> runs)
    {
        foreach (var alike in runs.GroupBy(run => run.Limits))
        {
            foreach (var chunk in alike.Chunk(cluster.LargestArray))
            {
                var name = Enumerable.Range(1, int.MaxValue).Select(n => $"array-{n}")
                    .First(name => !File.Exists(Path.Combine(batches, $"{name}.json")));
                var path = Path.Combine(batches, $"{name}.json");
                var script = Path.ChangeExtension(path, ".sh");
                var batch = new Batch(campaign.Home, chunk);
                batch.Save(path);
                AtomicFile.Write(script, writer => writer.Write(Batch.Script(campaign.Launcher, path)));
                batch = batch with { Job = cluster.Submit(Options(name, chunk.Length, alike.Key), script) };
                batch.Save(path);
                batchOfJob[batch.Job] = batch;
                note($"submitted job {batch.Job}, an array of {Wording.Count(chunk.Length, "task")}");
            }
        }
    }

    // Slurm's limits lie a little above the run's caps, so that it is the task that ends a run, and records why.
    private IEnumerable<string> Options(string name, int tasks, RunLimits limits) => new[]
    {
        $"--job-name={JobName}",
        $"--array=0-{tasks - 1}{(options.Throttle is { } most ? $"%{most}" : "")}",
        $"--chdir={batches}",
        $"--output={batches.Replace("%", "%%")}/{name}.%a.log",
        "--ntasks=1",
        $"--cpus-per-task={limits.Threads}",
        $"--time={(int)Math.Ceiling(limits.CapSeconds / 60) + 2}",
        cluster.SchedulesMemory ? $"--mem={limits.Megabytes + 256L}M" : null,
        options.Partition is null ? null : $"--partition={options.Partition}",
        options.Account is null ? null : $"--account={options.Account}",
    }.OfType<string>().Concat(options.Extra);

    private void NoteLostTasks(List<SlurmTask> tasks, HashSet<string> unfinished)
    {
        var latest = tasks.OrderByDescending(task => task.Job.Length).ThenByDescending(task => task.Job, StringComparer.Ordinal);
        foreach (var task in latest.Where(task => RunOf(task) is { } run && unfinished.Contains(run)).DistinctBy(RunOf))
        {
            note($"task {task.Job}_{task.Index} ended as {task.State} without a result: {RunOf(task)}; its log is in {batches}");
        }
    }
}
