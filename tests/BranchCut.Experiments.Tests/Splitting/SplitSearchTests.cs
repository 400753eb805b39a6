using System.Diagnostics;
using System.Text.RegularExpressions;
using BranchCut.Experiments.Splitting;

namespace BranchCut.Experiments.Tests;

public sealed class SplitSearchTests : IDisposable
{
    private const string Ring = "solve chance ring9 --demands all-pairs --load 0.1 --alpha 0.01";
    private const string Split = $"{Ring} --split 2 --split-folder {{}} --json";

    private readonly ScratchFolder folder = new();

    private string Parts => folder.PathOf("parts");

    [Fact]
    public void Local_processes_prove_the_optimum_and_the_command_can_be_killed_and_repeated()
    {
        using (var killed = Start("--jobs 1", slurmSettings: null))
        {
            var first = new Round(Parts, 1).Folder.PathOf("runs/part-1/search/1/run.json");
            Bench.Await(() => File.Exists(first) || killed.HasExited);
            killed.Kill();
            killed.WaitForExit();
        }

        Reply.To(Split.Replace("0.01", "0.02"), Parts).AssertBadInput("its alpha is 0.01, not 0.02");
        var reply = Reply.To(Split, Parts);
        AssertProved(reply);
        Assert.DoesNotContain("0 of 2 runs are finished", reply.Error, StringComparison.Ordinal);
        Assert.Equal(2, reply.Json["split"]!["taskSeconds"]![0]!.AsArray().Count);

        var again = Reply.To(Split, Parts);
        AssertProved(again);
        Assert.Equal((long)reply.Json["nodes"]!, (long)again.Json["nodes"]!);
    }

    [SkippableFact]
    public void A_cancelled_task_keeps_its_old_bound_until_it_is_run_again()
    {
        using var slurm = new OneNodeSlurm();
        var queued = OneNodeSlurm.Finish(Start("--slurm --no-wait --sbatch=--hold", slurm.Settings));
        Assert.Equal("feasible", (string?)queued.Json["status"]);
        var job = Regex.Match(queued.Error, @"submitted job (\d+)").Groups[1].Value;
        slurm.Ask("scancel", $"{job}_0");
        slurm.Ask("scontrol", "release", $"{job}_1");
        Bench.Await(() => slurm.Ask("squeue", "--noheader") == "");

        var halfway = OneNodeSlurm.Finish(Start("--slurm --no-wait --sbatch=--hold", slurm.Settings));
        Assert.Contains("an array of 1 task", halfway.Error, StringComparison.Ordinal);
        Assert.Equal((double)queued.Json["bound"]!, (double)halfway.Json["bound"]!);
        Assert.InRange((long)halfway.Json["nodes"]!, (long)queued.Json["nodes"]! + 1, long.MaxValue);

        slurm.Ask("scontrol", "release", Regex.Match(halfway.Error, @"submitted job (\d+)").Groups[1].Value);
        AssertProved(OneNodeSlurm.Finish(Start("--slurm", slurm.Settings)));
    }

    [Theory]
    [InlineData("--split 2", "needs --split-folder")]
    [InlineData("--slurm", "\"--slurm\" needs --split")]
    [InlineData("--split 0 --split-folder {}", "--split must be")]
    [InlineData("--split 2 --split-folder {} --node-limit 5", "--node-limit cannot go with --split")]
    [InlineData("--split 2 --split-folder {} --checkpoint c", "cannot go with --split")]
    [InlineData("--split 2 --split-folder {} --partition p", "needs --slurm")]
    public void Bad_options_are_refused_before_anything_is_written(string options, string cause)
    {
        Reply.To($"{Ring} {options}", Parts).AssertBadInput(cause);
        Assert.False(Directory.Exists(Parts));
    }

    [Theory]
    [InlineData(128, 0, true)]
    [InlineData(127, 1, false)]
    [InlineData(16, 5, true)]
    [InlineData(15, 59, false)]
    [InlineData(2, 60, true)]
    [InlineData(1, 1000, false)]
    public void A_slow_search_is_split_with_fewer_open_nodes(int openNodes, double seconds, bool isSplit)
    {
        var plan = new SplitPlan(Parts, Parts: 16, [], new Campaigns.RunLimits(60), Seed: 1);
        Assert.Equal(isSplit, plan.IsGrown(new SearchProgress(seconds, 0, openNodes, null, null)));
    }

    public void Dispose() => folder.Dispose();

    private void AssertProved(Reply reply)
    {
        Assert.True(reply.ExitCode == 0, reply.Error);
        Assert.Equal(("optimal", 63), ((string?)reply.Json["status"], (int)reply.Json["objective"]!));
        Assert.Equal(0, Reply.To("verify {}", folder.Write("result.json", reply.Out)).ExitCode);
    }

    private Process Start(string options, string? slurmSettings)
    {
        var tool = Cli.CampaignFlags.Launcher.Command;
        string[] arguments = [.. tool.Skip(1), .. $"{Split} {options}".Split(' ').Select(word => word == "{}" ? Parts : word)];
        var start = new ProcessStartInfo(tool[0], arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["SLURM_CONF"] = slurmSettings;
        return Process.Start(start)!;
    }
}
