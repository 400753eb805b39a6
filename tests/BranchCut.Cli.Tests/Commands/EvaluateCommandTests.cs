using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

public sealed class EvaluateCommandTests : IDisposable
{
    private readonly Square square = new();

    [Theory]
    [InlineData(Square.Chance)]
    [InlineData(Square.Chance + " --method saa --samples 50")]
    [InlineData(Square.Conflict)]
    [InlineData(Square.Protect)]
    [InlineData(Square.Robust)]
    public void A_network_with_spares_carries_its_traffic_and_buys_nothing(string problem)
    {
        var result = square.Files.PathOf("result.json");
        var reply = square.Run($"evaluate {problem} --links {{}} --json --output {{}}", square.Installed(5, 5, 5, 5), result);

        Assert.Equal(0, reply.ExitCode);
        Assert.Equal("true 0", $"{reply.Json["carries"]} {reply.Json["objective"]}");
        Assert.All(reply.Json["design"]!["links"]!.AsArray(), link => Assert.Equal("5 0", $"{link!["installed"]} {link["bought"]}"));
        Assert.Equal(0, Reply.To("verify {}", result).ExitCode);
    }

    [Theory]
    [InlineData(Square.Chance, 0, 2)]
    [InlineData(Square.Conflict, 0, 2)]
    [InlineData(Square.Protect, 2, 4)]
    [InlineData(Square.Robust, 0, 2)]
    public void A_network_that_is_too_small_names_its_bottleneck(string problem, int da, int needs)
    {
        var reply = square.Run($"evaluate {problem} --links {{}} --json", square.Installed(1, 9, 9, da));

        Assert.Equal(1, reply.ExitCode);
        Assert.Equal("false infeasible", $"{reply.Json["carries"]} {reply.Json["status"]}");
        var bottleneck = reply.Json["bottleneck"]!;
        Assert.Equal($"{needs} {1 + da}", $"{bottleneck["needs"]} {bottleneck["has"]}");
        Assert.Equal(["AB", "AD"], bottleneck["links"]!.AsArray().Select(Ends).Order());
    }

    [Theory]
    [InlineData(Square.Chance, 1)]
    [InlineData(Square.Conflict, 1)]
    [InlineData(Square.Robust, 15360)]
    [InlineData(Square.Robust + " --uncertainty hose", 15360)]
    public void A_cut_loses_what_the_other_way_round_cannot_take(string problem, double unit)
    {
        var failures = Failures(problem, square.Installed(2, 2, 1, 1));

        Assert.Equal([1, 1, 0, 0], failures.Select(failure => Math.Round((double)failure["lost"]! / unit, 4)));
        Assert.Equal([false, false, true, true], failures.Select(failure => (bool)failure["carries"]!));
        Assert.Equal(2, ((double)failures[0]["hit"]! + (double)failures[3]["hit"]!) / unit, 1e-6);
        Assert.Contains("but its links allow 1", (string)failures[0]["cause"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void Rerouting_keeps_to_the_limits_on_paths()
    {
        var failures = Failures($"{Square.Conflict} --max-length 250", square.Installed(2, 2, 2, 2));
        Assert.Equal([2, 2, 0, 0], failures.Select(failure => (int)failure["lost"]!));
        Assert.Contains("at most 250 km", (string)failures[0]["cause"]!, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cut_link_carries_not_even_a_connection_that_needs_no_wavelength()
    {
        var failures = Failures("chance --alpha 0.5 --load 0.1 --max-length 250", square.Installed(0, 0, 0, 0));
        Assert.Equal([2, 2, 0, 0], failures.Select(failure => (int)failure["lost"]!));
    }

    [Fact]
    public void Protected_traffic_is_hit_but_never_lost()
    {
        var failures = Failures(Square.Protect, square.Installed(2, 2, 2, 2));
        Assert.Equal(4, failures.Sum(failure => (int)failure["hit"]!));
        Assert.All(failures, failure => Assert.Equal("0 true", $"{failure["lost"]} {failure["carries"]}"));
    }

    [Theory]
    [InlineData(Square.Chance)]
    [InlineData(Square.Robust)]
    public void Each_answer_of_the_table_agrees_with_evaluating_the_network_without_that_link(string problem)
    {
        using var busy = new Square("A,C,1\nB,D,1\nA,B,1\nC,D,1");
        var answers = new List<bool>();
        for (var seed = 0; seed < 10; seed++)
        {
            var random = new Random(seed);
            int[] counts = [.. Enumerable.Range(0, 4).Select(_ => random.Next(1, 5))];
            Reply Evaluate(int[] on, string more) =>
                busy.Run($"evaluate {problem} --links {{}} --json {more}", busy.Installed(on[0], on[1], on[2], on[3]));
            foreach (var (cut, failure) in Evaluate(counts, "--failures").Json["failures"]?.AsArray().Index() ?? [])
            {
                answers.Add(Evaluate([.. counts.Select((count, link) => link == cut ? 0 : count)], "").ExitCode == 0);
                Assert.Equal(answers[^1], (bool)failure!["carries"]!);
                Assert.Equal(answers[^1], (double)failure["lost"]! == 0);
            }
        }

        Assert.Equal([false, true], answers.Distinct().Order());
    }

    [Fact]
    public void Lightpaths_without_a_wavelength_are_no_yes()
    {
        var star = square.Files.Write("star.csv", "source,target\nA,Hub\nB,Hub\nC,Hub\n");
        var demands = square.Files.Write("triangle.csv", "source,target,value\nA,B,1\nB,C,1\nC,A,1\n");
        var links = square.Files.Write("one.csv", "source,target,installed\nA,Hub,1\nB,Hub,1\nC,Hub,1\n");
        const string Line = "evaluate conflict {} --demands {} --links {} --wavelengths 2 --threads 1";

        Assert.Matches("carries +undecided", Reply.To($"{Line} --conflict-constraints none", star, demands, links).Out);
        Assert.Matches("carries +no", Reply.To(Line, star, demands, links).Out);
    }

    [Fact]
    public void What_has_no_meaning_is_refused_by_name()
    {
        var links = square.Installed(2, 2, 2, 2);
        square.Run($"evaluate {Square.Chance}").AssertBadInput("--links");
        square.Run("evaluate rwa --links {}", links).AssertBadInput("no meaning for \"rwa\"");
        square.Run($"evaluate {Square.Chance} --method saa --failures --links {{}}", links).AssertBadInput("--failures", "saa");
    }

    public void Dispose() => square.Dispose();

    private static string Ends(JsonNode? link) => string.Concat($"{link!["source"]}{link["target"]}".Order());

    private List<JsonNode> Failures(string problem, string links)
    {
        var reply = square.Run($"evaluate {problem} --links {{}} --failures --json", links);
        Assert.True(reply.ExitCode == 0, reply.Error);
        return [.. reply.Json["failures"]!.AsArray().OfType<JsonNode>()];
    }
}
