using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class RunMakerTests
{
    [SkippableTheory]
    [InlineData("echo 'no licence' >&2; exit 7", "exit code 7, and no result: no licence")]
    [InlineData("""echo '{"status":"optimal","objective":2}'; kill -SEGV $$""", "exit code 139")]
    [InlineData("""echo '{"status":"splendid"}'""", "\"splendid\"")]
    [InlineData("""echo '{"objective":2}'""", "no \"status\"")]
    public void A_crash_is_a_result_that_stays(string script, string message)
    {
        using var bench = Bench.WithScript(script);
        Assert.Equal(0, bench.Run().ExitCode + bench.Run().ExitCode);
        Assert.Equal("crashed", bench.Record().Status);
        Assert.Contains(message, bench.Record().Message);
        Assert.Single(bench.Calls);
    }

    [SkippableFact]
    public void An_overrun_is_ended_with_what_it_started()
    {
        using var bench = Bench.WithScript("sleep 100 & echo $! > child; wait");
        var planned = CampaignFile.Read(bench.File, new Selection()).Runs[0];
        var run = planned with { Limits = planned.Limits with { CapSeconds = 1 } };
        var record = new RunMaker(Cli.CampaignFlags.Launcher, bench.Folder, bench.Files.Root).Make(run, CancellationToken.None);

        Assert.Equal("overran", record!.Status);
        var child = int.Parse(File.ReadAllText(bench.Files.PathOf("child")), System.Globalization.CultureInfo.InvariantCulture);
        Bench.Await(() => ProcessMemory.Megabytes(child) == 0);
    }

    [SkippableFact]
    public void The_memory_cap_counts_a_solver_behind_a_script()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux shows a process's children.");
        using var bench = Bench.WithScript("(head -c 200000000 /dev/zero; sleep 25) | tail -n 1 > /dev/null", "memory-limit = 50");
        bench.Run();
        Assert.Equal("out-of-memory", bench.Record().Status);
    }

    [SkippableFact]
    public void Patterns_read_the_last_values_of_a_log()
    {
        using var bench = Bench.WithScript(
            """grep -q ENDATA "$1" && printf 'best 9 bound -\nbest 3 bound 1.5e0\n' && echo '12 nodes' >&2""",
            setting: """read = { objective = 'best (\S+)', bound = 'bound (\S+)', nodes = '^(\d+) nodes', optimal = '^Optimal' }""");
        bench.Run();
        Assert.Equal(new Answer("feasible", 3, 1.5, 12), bench.Record().Answer);
    }

    [SkippableFact]
    public void A_maximum_is_reported_in_the_sense_of_its_model()
    {
        using var bench = Bench.WithScript("""grep -q 'objective  -3' "$1" && echo '{"status":"feasible","objective":-6,"bound":-7}'""");
        bench.Files.Write("max.mps", "OBJSENSE MAX\nROWS\n N gain\nCOLUMNS\n x gain 3\nBOUNDS\n UP b x 2\nENDATA\n");
        File.WriteAllText(bench.File, File.ReadAllText(bench.File).Replace(Bench.Tiny, "mip max.mps") + "[settings.ours]");
        Assert.Equal(0, bench.Run().ExitCode);
        Assert.Equal(new Answer("feasible", 6, 7, null) { Maximizes = true }, bench.Record().Answer);
        Assert.Equal(6, bench.Record(1).Answer!.Objective);
    }

    [SkippableFact]
    public void A_false_proof_is_flagged_first_and_fails_the_campaign()
    {
        using var bench = Bench.WithScript("""echo '{"status":"optimal","objective":3,"bound":3}'""", setting: "[settings.ours]");
        var reply = bench.Run();
        Assert.Equal(1, reply.ExitCode);
        Assert.StartsWith("CONTRADICTION on tiny: script (seed 1) claims a bound of 3, but ours (seed 1) has a design of 2", reply.Out);
    }

    [Fact]
    public void A_refused_case_is_bad_input_and_the_other_runs_are_kept()
    {
        using var bench = new Bench($"time-limit = 20\n[cases]\nlost = \"rwa absent.csv\"\ntiny = \"{Bench.Tiny}\"\n[settings.default]");
        var reply = bench.Run();
        Assert.Equal(2, reply.ExitCode);
        Assert.Matches(@"error: .*campaign\.toml.*3: the case ""lost"".*absent\.csv", reply.Error);
        Assert.Equal("optimal", bench.Record(1).Status);
    }

    [Fact]
    public void The_worst_case_follows_the_schedule()
    {
        static PlannedRun Run(double seconds, int threads) => new("case", "setting", 1, [], new RunLimits(seconds) { Threads = threads });

        // The wide run waits for both cores, which are free at 30.
        Assert.Equal(45, LocalRunner.WorstCase([Run(10, 1), Run(30, 1), Run(10, 1), Run(5, 2), Run(10, 1)], 2).TotalSeconds);
    }
}
