using BranchCut.Experiments.Campaigns;
using BranchCut.Optical;

namespace BranchCut.Experiments.Tests;

public sealed class RunCheckpointTests
{
    [Fact]
    public async Task A_preempted_task_goes_on_from_its_checkpoint_and_its_time_is_summed()
    {
        using var bench = Planned("chance nsfnet --demands all-pairs --load 0.1 --alpha 0.01", seconds: 4);
        var checkpoint = bench.Folder.PathOf(bench.Runs[0], RunCheckpoint.Name);
        using var preemption = new CancellationTokenSource();
        var first = Task.Run(() => RunTask(bench, preemption.Token));
        Bench.Await(() => RunCheckpoint.ReadIntact(checkpoint) is { Searches: [_] });
        await preemption.CancelAsync();
        Assert.False(await first);

        var earlier = SavedRun.Load(checkpoint).Spent;
        Assert.True(RunTask(bench, CancellationToken.None));
        var record = bench.Record();
        var last = ResultReader.Read(bench.Folder.PathOf(bench.Runs[0].ResultPath), file => file["nodes"].Integer);
        Assert.Equal((2, earlier.Nodes + last), (record.Attempts, record.Answer!.Nodes));
        Assert.InRange(record.Seconds, 4 - 0.01, double.MaxValue);
        Assert.False(File.Exists(checkpoint));

        bench.Run("--collect");
        Assert.Contains("Time and nodes are summed", File.ReadAllText(bench.Folder.PathOf("runs.md")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_method_without_a_search_runs_without_a_checkpoint()
    {
        using var bench = Planned("chance ring7 --demands all-pairs --load 0.1 --alpha 0.01 --method shortest-path", seconds: 60);
        Assert.True(RunTask(bench, CancellationToken.None));
        Assert.Equal(("feasible", 1), (bench.Record().Status, bench.Record().Attempts));
    }

    [Fact]
    public void Only_an_intact_checkpoint_of_the_same_run_shortens_the_next_attempt()
    {
        using var bench = Planned(Bench.Tiny, seconds: 60);
        var run = bench.Runs[0];
        var path = bench.Folder.PathOf(run, RunCheckpoint.Name);
        bench.Folder.Clear(run);
        string Attempt(string fingerprint) => string.Join(' ', new RunCheckpoint(bench.Folder, run, fingerprint).Arguments());
        var saved = new SavedRun { Subject = new Dictionary<string, string>(), Spent = new Spending(1, 45, 0, 0) };

        Assert.DoesNotContain("--resume", Attempt("one"), StringComparison.Ordinal);
        CheckpointFile.Save(path, saved);
        Assert.EndsWith($"--resume {path} --time-limit 15", Attempt("one"), StringComparison.Ordinal);
        Assert.DoesNotContain("--resume", Attempt("other"), StringComparison.Ordinal);
        File.WriteAllText(path, "damaged");
        Assert.DoesNotContain("--resume", Attempt("other"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_runs_of_a_campaign_cannot_share_a_checkpoint()
    {
        using var bench = new Bench($"time-limit = 5\n[cases]\ntiny = \"{Bench.Tiny} --checkpoint c\"\n[settings.ours]");
        bench.Run().AssertBadInput("campaign.toml:3", "--checkpoint");
    }

    /// <summary>A campaign of one run, as it is once its task is in the queue.</summary>
    private static Bench Planned(string problem, int seconds)
    {
        var bench = new Bench($"time-limit = {seconds}\n[cases]\none = \"{problem}\"\n[settings.ours]");
        Directory.CreateDirectory(bench.Folder.PathOf("slurm"));
        var campaign = CampaignFile.Read(bench.File, new Selection());
        bench.Folder.SavePlan(campaign);
        new Batch(bench.Files.Root, campaign.Runs).Save(bench.Folder.PathOf("slurm/array-1.json"));
        return bench;
    }

    private static bool RunTask(Bench bench, CancellationToken cancellation) =>
        Batch.RunTask(bench.Folder.PathOf("slurm/array-1.json"), 0, Cli.CampaignFlags.Launcher, cancellation);
}
