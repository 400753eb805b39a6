using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

public sealed class OpenCampaignTests
{
    private const string Optimal = """echo '{"status":"optimal","objective":2,"bound":2}'""";
    private const string Ours = $"time-limit = 20\n[cases]\ntiny = \"{Bench.Tiny}\"\n[settings.default]\n";

    [SkippableFact]
    public void A_campaign_killed_halfway_resumes_and_repeats_no_finished_run()
    {
        using var bench = Bench.WithScript($"if [ $2 = 3 ] && [ ! -e again ]; then sleep 25; fi\n{Optimal}", "seeds = [1, 2, 3, 4]");
        using (var first = bench.Start("--jobs 1"))
        {
            Bench.Await(() => bench.Calls.Contains("3"));
            bench.Run().AssertBadInput("another campaign is running");
            first.Kill(entireProcessTree: true);
            first.WaitForExit();
        }

        Assert.Equal([true, true, false, false], bench.Runs.Select(bench.Folder.IsFinished));
        var before = bench.Record();
        bench.Files.Write("again", "");
        Assert.Equal(0, bench.Run("--jobs 1").ExitCode);
        Assert.Equal(["1", "2", "3", "3", "4"], bench.Calls);
        Assert.Equal(before, bench.Record());
        Assert.All(bench.Runs, run => Assert.Equal("optimal", bench.Folder.Record(run)!.Status));
    }

    [Fact]
    public void A_run_is_made_again_when_its_input_or_its_settings_change()
    {
        using var bench = new Bench(Ours);
        bench.Run();
        Assert.Contains("1 of 1 runs are finished", bench.Run().Error);

        bench.Files.Write("demands.csv", "source,target,value\nA,C,4\nA,B,1\n");
        Assert.Contains("0 of 1 runs are finished", bench.Run().Error);
        Assert.Equal(5, bench.Record().Answer!.Objective);

        bench.Files.Write("campaign.toml", Ours + "options = \"--branching strong\"");
        Assert.Contains("0 of 1 runs are finished", bench.Run("--collect").Error);
    }

    [Fact]
    public void A_run_is_made_again_when_the_tool_changes()
    {
        using var bench = new Bench(Ours);
        var campaign = CampaignFile.Read(bench.File, new Selection());
        var tool = Cli.CampaignFlags.Launcher with { Files = [bench.Files.Write("tool.dll", "one")] };
        int Outdated()
        {
            using var open = new OpenCampaign(campaign, bench.Folder, tool);
            new LocalRunner(1, (_, _) => { }).Run(open, CancellationToken.None);
            return open.Outdated;
        }

        Assert.Equal(0, Outdated() + Outdated());
        bench.Files.Write("tool.dll", "another");
        Assert.Equal(1, Outdated());
        Assert.Contains(Cli.CampaignFlags.Launcher.Files, file => file.EndsWith("BranchCut.Engine.dll", StringComparison.Ordinal));
    }

    [SkippableFact]
    public void An_outside_run_is_made_again_only_when_its_model_or_its_program_changes()
    {
        using var bench = Bench.WithScript(Optimal);
        bench.Run();
        bench.Files.Write("demands.csv", "source,target,value\r\nA,C,1\r\nA,B,1\r\n");
        Assert.Contains("0 of 1 runs are finished", bench.Run().Error);
        Assert.Single(bench.Calls);

        bench.Files.Write("demands.csv", "source,target,value\nA,C,1\nB,C,1\n");
        bench.Run();
        File.AppendAllText(bench.Files.PathOf("solver.sh"), "# version 2\n");
        bench.Run();
        Assert.Equal(3, bench.Calls.Length);
    }

    [Fact]
    public void A_page_of_the_user_is_not_replaced()
    {
        using var bench = new Bench(Ours, ".");
        var page = bench.Files.Write("index.html", "mine");
        bench.Run().AssertBadInput("index.html");
        Assert.Equal("mine", File.ReadAllText(page));
    }
}
