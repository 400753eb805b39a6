using System.Text.Json.Nodes;
using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Tests;

/// <summary>Slips that must cost no finished run, or only the one that they damage.</summary>
public sealed class CampaignFolderTests
{
    private const string One = $"time-limit = 20\n[cases]\ntiny = \"{Bench.Tiny}\"\n[settings.a]\n";
    private const string Two = One + "[settings.b]\n";
    private const string OtherDemands = "source,target,value\nA,C,4\nA,B,1\n";

    [Fact]
    public void Collecting_only_reads_and_says_what_differs()
    {
        using var bench = new Bench(One);
        bench.Run("--time-limit 5");
        var before = Records(bench);

        Assert.Contains("1 run made with the time limit \"5\", not \"20\"", bench.Run("--collect").Error);
        Assert.Contains("Each run: 5 s", File.ReadAllText(bench.Folder.PathOf("index.html")));
        File.Move(bench.Files.PathOf("net.csv"), bench.Files.PathOf("away"));
        Assert.Contains("has changed or is absent", bench.Run("--time-limit 5 --collect").Error);
        File.Move(bench.Files.PathOf("away"), bench.Files.PathOf("net.csv"));

        Assert.Equal(before, Records(bench));
        Assert.Equal(0, bench.Run("--time-limit 5 --collect").ExitCode);
    }

    [Fact]
    public void Collecting_creates_no_folder()
    {
        using var bench = new Bench(One);
        Assert.Contains("nothing to collect", bench.Run("--collect").Error);
        Assert.False(Directory.Exists(bench.Folder.Root));
    }

    [Fact]
    public void A_run_comes_back_when_its_limit_and_its_input_do()
    {
        using var bench = new Bench(One);
        bench.Run("--time-limit 5");
        var first = bench.Record();
        bench.Run();
        File.Move(bench.Files.PathOf("net.csv"), bench.Files.PathOf("away"));
        Assert.Equal(2, bench.Run().ExitCode);
        File.Move(bench.Files.PathOf("away"), bench.Files.PathOf("net.csv"));

        Assert.Contains("1 of 1 runs are finished", bench.Run().Error);
        Assert.Contains("1 of 1 runs are finished", bench.Run("--time-limit 5").Error);
        Assert.Equal(first, bench.Record());
    }

    [Theory]
    [InlineData("runs/tiny/a/1/result.json", 1)]
    [InlineData("runs/tiny/a/1/run.json", 1)]
    [InlineData("campaign.json", 2)]
    public void A_file_that_is_cut_short_costs_at_most_its_run(string file, int finished)
    {
        using var bench = new Bench(Two);
        bench.Run();
        var other = bench.Record(1);
        File.WriteAllText(bench.Folder.PathOf(file), File.ReadAllText(bench.Folder.PathOf(file))[..40]);

        Assert.Equal(finished, Comparison.Of(bench.Folder).Scores.Count);
        var reply = bench.Run();
        Assert.Equal(0, reply.ExitCode);
        Assert.Contains($"{finished} of 2 runs are finished", reply.Error);
        Assert.Equal(other, bench.Record(1));
    }

    [Fact]
    public void A_plan_of_someone_else_is_not_replaced()
    {
        using var bench = new Bench(One, ".");
        var plan = bench.Files.Write("campaign.json", "my notes");
        bench.Run().AssertBadInput("campaign.json");
        bench.Run().AssertBadInput("campaign.json");
        Assert.Equal("my notes", File.ReadAllText(plan));
    }

    [Fact]
    public void A_smaller_selection_leaves_no_stale_table_and_hides_no_run()
    {
        using var bench = new Bench(Two);
        bench.Run();
        string[] stale = [bench.Folder.PathOf("profile.svg"), bench.Folder.PathOf("significance.csv")];
        Assert.All(stale, file => Assert.True(File.Exists(file)));
        File.WriteAllText(bench.Folder.PathOf("seeds.csv"), "mine");

        bench.Run("--settings b");
        Assert.DoesNotContain(stale, File.Exists);
        Assert.True(File.Exists(bench.Folder.PathOf("seeds.csv")));
        Assert.Equal(["a", "b"], Comparison.Of(bench.Folder).Scores.Select(score => score.Trial.Run.Setting).Order());

        bench.Files.Write("demands.csv", OtherDemands);
        bench.Run("--settings b");
        var comparison = Comparison.Of(bench.Folder);
        Assert.Equal("a", Assert.Single(comparison.LeftOut).Run.Setting);
        Assert.Empty(comparison.Contradictions);
    }

    [SkippableFact]
    public void An_input_that_is_edited_midway_is_never_compared_with_its_old_self()
    {
        using var bench = Bench.WithScript(
            """
            [ "$2" = 2 ] && cp other.csv demands.csv
            echo '{"status":"feasible","objective":9}'
            """,
            "seeds = [1, 2, 3]");
        bench.Files.Write("other.csv", OtherDemands);

        var reply = bench.Run("--jobs 1");
        Assert.Equal(1, reply.ExitCode);
        Assert.Contains("an input file has changed", reply.Error);
        Assert.Equal([false, false, true], bench.Runs.Select(bench.Folder.IsFinished));
    }

    [SkippableFact]
    public void An_older_folder_resumes_with_the_runs_that_it_marked_as_outdated()
    {
        using var bench = Bench.WithScript("""echo '{"status":"feasible","objective":9}'""", "seeds = [1, 2]");
        bench.Run();
        foreach (var run in bench.Runs)
        {
            var record = JsonNode.Parse(File.ReadAllText(bench.Folder.PathOf(run, "run.json")))!.AsObject();
            Array.ForEach(["inputs", "instance", "started", "verified", "run"], name => record.Remove(name));
            record["fingerprint"] = "of an older tool";
            File.Delete(bench.Folder.PathOf(run, "run.json"));
            File.WriteAllText(bench.Folder.PathOf(run, run.Seed == 1 ? "outdated.json" : "run.json"), record.ToJsonString());
        }

        Assert.Equal(0, bench.Run().ExitCode);
        Assert.Equal(2, bench.Calls.Length);
    }

    private static List<string> Records(Bench bench) =>
    [
        .. Directory.GetFiles(bench.Folder.Root, "*.json", SearchOption.AllDirectories)
            .Order().Select(file => file + File.ReadAllText(file)),
    ];
}
