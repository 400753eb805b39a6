using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Tests;

public sealed class SlurmRunnerTests
{
    private const string Campaign = $$"""
        time-limit = 60
        seeds = [1, 2]
        [cases]
        "'; touch gone #$(touch gone)" = "{{Bench.Tiny}}"
        protected = "protect ring7 --demands all-pairs --wavelengths 1"
        [settings.default]
        """;

    [SkippableFact]
    public void Arrays_are_split_and_give_the_objectives_of_a_local_run()
    {
        using var slurm = new OneNodeSlurm();
        using var local = new Bench(Campaign);
        using var cluster = new Bench(Campaign, "it's 100%j \"$(touch gone)\"");
        Assert.Equal(0, local.Run().ExitCode);
        var reply = OneNodeSlurm.Finish(cluster.Start("--slurm --partition p --account lab --sbatch=--comment=mine", slurm.Settings));

        Assert.True(reply.ExitCode == 0, reply.Error);
        Assert.Equal(["3 tasks", "1 task"], Regex.Matches(reply.Error, "an array of (.*)").Select(match => match.Groups[1].Value));
        Assert.All(Enumerable.Range(0, 4), run => Assert.Equal(local.Record(run).Answer, cluster.Record(run).Answer));
        Assert.Equal(2, cluster.Record().Answer!.Objective);
        Assert.Empty(Directory.GetFiles(cluster.Files.Root, "gone", SearchOption.AllDirectories));
        Assert.Equal(4, Directory.GetFiles(cluster.Folder.PathOf("slurm"), "*.log").Length);
        var jobs = slurm.Ask("squeue", "--noheader", "--array", "--states=all", "--format=%P %a %k %l");
        Assert.Equal(Enumerable.Repeat("p lab mine 4:00", 4), jobs.Split('\n', StringSplitOptions.RemoveEmptyEntries));

        using var refused = new Bench(Campaign);
        OneNodeSlurm.Finish(refused.Start("--slurm --partition absent", slurm.Settings)).AssertBadInput("sbatch failed", "partition");
    }

    [SkippableFact]
    public void A_cancelled_task_is_made_on_resume_and_no_other_twice()
    {
        using var slurm = new OneNodeSlurm();
        using var bench = Bench.WithScript(
            """
            if [ "$2" = 2 ] && [ ! -e again ]; then sleep 25; fi
            echo '{"status":"optimal","objective":2,"bound":2}'
            """,
            "seeds = [1, 2, 3]");
        Reply Run(string options) => OneNodeSlurm.Finish(bench.Start(options, slurm.Settings));
        var job = Regex.Match(Run("--slurm --no-wait --sbatch=--job-name=mine").Error, @"submitted job (\d+)").Groups[1].Value;
        Bench.Await(() => bench.Calls.Contains("2"));

        // What is in the queue is not submitted again.
        Assert.DoesNotContain("submitted", Run("--slurm --no-wait").Error, StringComparison.Ordinal);
        slurm.Ask("scancel", $"{job}_1");
        Bench.Await(() => slurm.Ask("squeue", "--noheader") == "");
        var collected = Run("--collect");
        Assert.Equal(1, collected.ExitCode);
        Assert.Contains("2 of 3 runs are finished", collected.Error, StringComparison.Ordinal);

        bench.Files.Write("again", "");
        var resumed = Run("--slurm");
        Assert.True(resumed.ExitCode == 0, resumed.Error);
        Assert.Contains("an array of 1 task", resumed.Error, StringComparison.Ordinal);
        Assert.Equal(["1", "2", "2", "3"], bench.Calls.Order());
        Assert.Equal("optimal", bench.Record(1).Status);
    }
}
