using System.Diagnostics;

namespace BranchCut;

/// <summary>Saves a search at intervals, on a thread of its own, since one node may take hours.</summary>
internal sealed class CheckpointTimer : IDisposable
{
    // Saving a huge tree must not take more than a tenth of the time.
    private const int PausePerSaving = 9;

    private readonly ManualResetEventSlim ended = new();
    private readonly Thread thread;

    public CheckpointTimer(SharedSearch search, Action save)
    {
        thread = new Thread(() => Run(search, save)) { IsBackground = true, Name = "BranchCut checkpoints" };
        thread.Start();
    }

    public void Dispose()
    {
        ended.Set();
        thread.Join();
        ended.Dispose();
    }

    // The pauses begin short and double, so that a search which is killed early loses at most half of its work.
    private void Run(SharedSearch search, Action save)
    {
        var interval = Math.Min(search.Options.CheckpointInterval.TotalSeconds, TimeSpan.FromDays(1).TotalSeconds);
        var saving = 0.0;
        while (!ended.Wait(TimeSpan.FromSeconds(Math.Max(Math.Min(interval, Math.Max(1, search.Seconds)), PausePerSaving * saving))))
        {
            var start = Stopwatch.GetTimestamp();
            save();
            saving = Stopwatch.GetElapsedTime(start).TotalSeconds;
        }
    }
}
