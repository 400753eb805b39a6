using System.Diagnostics;
using System.Globalization;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class CappedProcessTests
{
    [SkippableFact]
    public void A_killed_campaign_takes_its_solvers_with_it()
    {
        using var bench = Bench.WithScript("sleep 300 & echo $! > draft; mv draft child; wait");
        using var campaign = bench.Start("--jobs 1");
        Bench.Await(() => File.Exists(bench.Files.PathOf("child")));
        var child = int.Parse(File.ReadAllText(bench.Files.PathOf("child")), CultureInfo.InvariantCulture);

        campaign.Kill(entireProcessTree: false);
        Bench.Await(() => ProcessMemory.Megabytes(child) == 0);
        Assert.False(bench.Folder.IsFinished(bench.Runs[0]));
    }

    [SkippableFact]
    public void A_run_during_which_the_campaign_was_suspended_is_repeated()
    {
        using var bench = Bench.WithScript(
            """
            [ -e again ] || sleep 25
            echo '{"status":"optimal","objective":2,"bound":2}'
            """);
        var campaign = bench.Start("--jobs 1");
        Bench.Await(() => bench.Calls.Length == 1);
        using var pause = Process.Start("sh", ["-c", $"kill -STOP {campaign.Id}; sleep 2.5; kill -CONT {campaign.Id}"]);
        pause.WaitForExit();
        bench.Files.Write("again", "");

        Assert.Equal(0, OneNodeSlurm.Finish(campaign).ExitCode);
        Assert.Equal(2, bench.Calls.Length);
        Assert.Equal("optimal", bench.Record().Status);
    }

    [SkippableFact]
    public void A_full_log_costs_nothing()
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no device that is always full.");
        var chatty = new CappedProcess(["sh", "-c", "head -c 1000000 /dev/zero >&2; exit 5"], ".", Output: null, "/dev/full");
        Assert.Equal(5, chatty.Run(new RunLimits(20), CancellationToken.None).Code);
    }
}
