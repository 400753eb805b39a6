using System.Text.Json;
using System.Text.RegularExpressions;
using BranchCut.Cli;

namespace BranchCut.Experiments.Tests;

public sealed partial class ReproduceCommandTests : IDisposable
{
    private readonly ScratchFolder files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void All_writes_a_folder_for_each_paper_and_one_page_whose_links_lead_to_results_and_it_resumes()
    {
        const string line = "reproduce all --only figure-1a,figure-6 --output {}";
        var first = Reply.To(line, files.Root);
        Assert.Equal(0, first.ExitCode);
        Assert.StartsWith("worst case", first.Error, StringComparison.Ordinal);
        Assert.Equal(["none,3,3,optimal,equal,1", "nodes,4,4,optimal,equal,0"], Rows("conflict/figure-1a-values.csv"));
        Assert.Contains(",holds,", Assert.Single(Rows("conflict/claims.csv")), StringComparison.Ordinal);
        Assert.Contains("4 fibers, 0 blocked", File.ReadAllText(files.PathOf("conflict/figure-1a.svg")), StringComparison.Ordinal);
        Assert.True(File.Exists(files.PathOf("rwa/figure-6.svg")));

        var links = Link().Matches(File.ReadAllText(files.PathOf("index.html"))).Select(match => match.Groups[1].Value).ToList();
        Assert.Contains("conflict/runs/star-2/nodes/1/result.json", links);
        Assert.All(links, link => Assert.True(File.Exists(files.PathOf(link)), link));
        Assert.Contains("2 of 2 runs are finished", Reply.To(line, files.Root).Error, StringComparison.Ordinal);
        foreach (var folder in new[] { files.Root, files.PathOf("conflict") })
        {
            Assert.Equal(0, Reply.To("report {} --output {}", folder, Path.Combine(folder, "report.html")).ExitCode);
            Assert.Equal(File.ReadAllText(Path.Combine(folder, "index.html")), File.ReadAllText(Path.Combine(folder, "report.html")));
        }
    }

    [Fact]
    public void The_figures_that_the_papers_only_describe_are_drawn()
    {
        Assert.Equal(0, Reply.To("reproduce all --only figure-1,figure-1b --output {}", files.Root).ExitCode);
        Assert.Contains("Shortfall", File.ReadAllText(files.PathOf("robust/figure-1.svg")), StringComparison.Ordinal);
        var star = File.ReadAllText(files.PathOf("conflict/figure-1b.svg"));
        Assert.Contains("4 fibers, 1 blocked", star, StringComparison.Ordinal);
        Assert.Contains("5 fibers, 0 blocked", star, StringComparison.Ordinal);
        Assert.Contains(",holds,", Assert.Single(Rows("conflict/claims.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public void The_perturbed_lp_lights_two_lightpaths_on_a_triangle_with_one_wavelength()
    {
        var network = files.Write("net.csv", "source,target\nA,B\nB,C\nA,C\n");
        var demands = files.Write("demands.csv", "source,target,value\nA,C,2\n");
        var reply = Reply.To("solve rwa {} --demands {} --method lp-piecewise --paths 3 --json", network, demands);
        Assert.Equal(1, JsonElement.Parse(reply.Out).GetProperty("wavelengthsUsed").GetInt32());
    }

    [Fact]
    public void The_sample_sizes_come_from_runs()
    {
        Assert.Equal(0, Reply.To("reproduce chance --only table-3 --output {}", files.Root).ExitCode);
        Assert.Equal(["equal", "equal", "not comparable", "equal"], Rows("table-3.csv").Select(row => row.Split(',')[^1]));
    }

    [Fact]
    public void The_models_of_a_users_network_have_the_sizes_of_the_papers_formulas()
    {
        var network = files.Write("net.csv", "source,target\nA,B\nB,C\nC,D\nD,A\nA,C\n");
        var demands = files.Write("requests.csv", "source,target,value\nA,C,3\nB,D,2\n");
        var reply = Reply.To(
            "reproduce protect --only table-1 --input {} --input {} --output {}",
            $"nsfnet={network}",
            $"nsfnet-demands={demands}",
            files.PathOf("out"));
        Assert.Equal(0, reply.ExitCode);
        Assert.Contains("flow,variables,2L(T + 1),60,60,equal", Rows("out/table-1.csv"));
        Assert.Contains("max-half,constraints,2L + C(N + L),28,28,equal", Rows("out/table-1.csv"));
        Assert.Contains("route,variables,RC + 2L,14,14,equal", Rows("out/table-1.csv"));
    }

    [SkippableFact]
    public void Runs_that_are_not_made_show_as_such_and_every_table_compiles()
    {
        Assert.Equal(1, Reply.To("reproduce all --quick --collect --output {}", files.Root).ExitCode);
        Assert.All(Rows("chance/table-1.csv"), row => Assert.Contains("not run,no result", row, StringComparison.Ordinal));
        Assert.Contains(Rows("rwa/quick.csv"), row => row.StartsWith("Draws for each load,100,4", StringComparison.Ordinal));
        Latex.AssertCompiles(files.PathOf("tables.tex"));
    }

    [Theory]
    [InlineData("mip", "\"mip\"")]
    [InlineData("rwa --only table-2", "table-1, figure-6, not \"table-2\"")]
    [InlineData("rwa --only none", "\"none\"")]
    [InlineData("rwa --input dt", "NAME=FILE")]
    [InlineData("rwa --input dt=absent.csv", "absent.csv: no such file")]
    [InlineData("rwa --input kl=.", "dt, dt-traffic, not \"kl\"")]
    [InlineData("rwa --input dt-traffic=.", "load-0.5-1.csv")]
    [InlineData("chance --input kl=.", "no stand-in")]
    [InlineData("rwa --time-limit soon", "\"soon\"")]
    [InlineData("rwa --repeats 0", "--repeats")]
    [InlineData("rwa --quick --jobs 0", "--jobs")]
    public void Bad_options_are_refused_before_anything_is_written(string words, string expected)
    {
        Reply.To($"reproduce {words} --output {{}}", files.PathOf("out")).AssertBadInput(expected);
        Assert.False(Directory.Exists(files.PathOf("out")));
    }

    [Theory]
    [InlineData("{\"paper\":")]
    [InlineData("[]")]
    [InlineData("{\"paper\":\"all\",\"quick\":true,\"only\":[],\"inputs\":[]}")]
    [InlineData("{\"paper\":\"rwa\",\"quick\":true,\"only\":[\"table-1\"],\"repeats\":0,\"inputs\":[]}")]
    public void A_damaged_request_is_refused_by_report(string text)
    {
        files.Write("campaign.json", "{}");
        files.Write("reproduction.json", text);
        Reply.To("report {} --output {}", files.Root, files.PathOf("page.html")).AssertBadInput("reproduction.json");
    }

    [Fact]
    public void Report_shows_a_reproduction_that_is_still_running()
    {
        Reply? report = null;
        using var notes = new Listener("[1/2]", () => report = Reply.OfProcess("report . --output meanwhile.html", files.Root));
        var terminal = new Terminal(TextWriter.Null, notes, IsLive: false, CancellationToken.None);
        Assert.Equal(0, Tool.Run(["reproduce", "conflict", "--only", "figure-1a", "--jobs", "1", "--output", files.Root], terminal));
        Assert.Equal(0, report?.ExitCode);
        var page = File.ReadAllText(files.PathOf("meanwhile.html"));
        Assert.Contains("Runs not made yet: 1.", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Report_compares_no_runs_of_a_reproduction_without_its_request_and_collect_brings_it_back()
    {
        // The two runs of the star have different rules, and the optima 3 and 4.
        const string line = "reproduce conflict --only figure-1a --output {}";
        Assert.Equal(0, Reply.To(line, files.Root).ExitCode);
        File.Delete(files.PathOf("reproduction.json"));

        Assert.Equal(0, Reply.To("report {} --output {}", files.Root, files.PathOf("page.html")).ExitCode);
        var page = File.ReadAllText(files.PathOf("page.html"));
        Assert.DoesNotContain("Contradiction", page, StringComparison.Ordinal);
        Assert.Contains("runs/star-2/nodes/1/result.json", page, StringComparison.Ordinal);
        Assert.Contains("runs/star-2/none/1/result.json", page, StringComparison.Ordinal);

        Assert.Equal(0, Reply.To($"{line} --collect", files.Root).ExitCode);
        Assert.True(File.Exists(files.PathOf("reproduction.json")));
    }

    [Fact]
    public void A_bad_input_file_is_refused_with_its_line()
    {
        var demands = files.Write("own.csv", "source,target,value\nParis,Rome,1\nParis,Atlantis,2\n");
        Reply.To("reproduce conflict --input {} --output {}", $"europe-demands={demands}", files.PathOf("out"))
            .AssertBadInput("own.csv:3", "Atlantis");
    }

    [Theory]
    [InlineData("all")]
    [InlineData("rwa")]
    public void Another_page_in_the_folder_is_kept(string paper)
    {
        var page = files.Write("index.html", "mine");
        Reply.To($"reproduce {paper} --only figure-6 --output {{}}", files.Root).AssertBadInput("index.html");
        Assert.Equal("mine", File.ReadAllText(page));
    }

    [GeneratedRegex("<a href='([^#'][^']*)'")]
    private static partial Regex Link();

    private IEnumerable<string> Rows(string file) => File.ReadLines(files.PathOf(file)).Skip(1);

    /// <summary>Acts on each line that starts in a given way.</summary>
    private sealed class Listener(string start, Action act) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            if (value?.StartsWith(start, StringComparison.Ordinal) == true)
            {
                act();
            }
        }
    }
}
