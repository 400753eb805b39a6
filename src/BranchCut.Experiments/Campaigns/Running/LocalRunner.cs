namespace BranchCut.Experiments.Campaigns;

/// <summary>Makes a campaign's pending runs on this machine, in their order, so many at once as fit into its cores.</summary>
/// <param name="cores">The most threads that the runs may have between them. A run that needs more runs alone.</param>
/// <param name="finished">Told of each run as it finishes, on the calling thread.</param>
internal sealed class LocalRunner(int cores, Action<PlannedRun, RunRecord> finished)
{
    /// <summary>No schedule of this runner takes longer, if the runs keep their time limits and need no others.</summary>
    public static TimeSpan WorstCase(IReadOnlyList<PlannedRun> runs, int cores)
    {
        var freeAt = new double[cores];
        foreach (var run in runs)
        {
            Array.Sort(freeAt);
            var taken = Math.Min(run.Limits.Threads, cores);
            Array.Fill(freeAt, freeAt[taken - 1] + run.Limits.Seconds, 0, taken);
        }

        return TimeSpan.FromSeconds(freeAt.Max());
    }

    public void Run(OpenCampaign campaign, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var running = new Dictionary<Task<RunRecord?>, PlannedRun>();
        var pending = campaign.Pending();
        var unfinished = pending.Select(run => run.Folder).ToHashSet();
        try
        {
            foreach (var run in pending)
            {
                while (running.Count > 0 && !MayStart(run, running.Values))
                {
                    AwaitOne(running, unfinished);
                }

                if (!cancellation.IsCancellationRequested && !run.Needs.Any(unfinished.Contains))
                {
                    running.Add(Task.Factory.StartNew(() => campaign.Maker.Make(run, stop.Token), TaskCreationOptions.LongRunning), run);
                }
            }

            while (running.Count > 0)
            {
                AwaitOne(running, unfinished);
            }
        }
        finally
        {
            // If the disk has filled up, the other runs are ended before the failure is reported.
            stop.Cancel();
            Task.WaitAny([Task.WhenAll(running.Keys)], CancellationToken.None);
        }
    }

    private bool MayStart(PlannedRun run, IReadOnlyCollection<PlannedRun> running) =>
        running.Sum(other => other.Limits.Threads) + run.Limits.Threads <= cores && !running.Any(other => run.Needs.Contains(other.Folder));

    private void AwaitOne(Dictionary<Task<RunRecord?>, PlannedRun> running, HashSet<string> unfinished)
    {
        Task<RunRecord?>[] tasks = [.. running.Keys];
        var task = tasks[Task.WaitAny(tasks)];
        running.Remove(task, out var run);
        if (task.GetAwaiter().GetResult() is { } record)
        {
            unfinished.Remove(run!.Folder);
            finished(run, record);
        }
    }
}
