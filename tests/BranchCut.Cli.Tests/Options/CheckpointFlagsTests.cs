using System.Diagnostics;
using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

public sealed class CheckpointFlagsTests : IDisposable
{
    private const string Ring = "chance ring7 --demands all-pairs --load 0.1 --alpha 0.01 --threads 1";

    private readonly ScratchFolder folder = new();

    private string Saved => folder.PathOf("search.checkpoint");

    [SkippableTheory]
    [InlineData("chance ring9 --demands all-pairs --load 0.1 --alpha 0.01", null)]
    [InlineData("robust eurocore --demands eurocore.ds3 --uncertainty none --separators none --gap 0", null)]
    [InlineData("protect nsfnet22 --demands nsfnet22.requests --wavelengths 4 --heuristics none", null)]
    [InlineData("rwa eurocore --demands all-pairs --paths 2 --heuristics none --separators none --branching most-fractional", null)]
    [InlineData("conflict us14 --demands us14.lightpaths --wavelengths 80 --separators cutset --branching most-fractional", null)]
    [InlineData("loading {} --model D-B-M-N-C-A-N-N --heuristics none --gap 0", "sndlib/atlanta.txt")]
    [InlineData("mip {}", "miplib3/lseu.mps")]
    public void Five_legs_prove_the_optimum_with_a_rising_bound_and_at_most_twice_the_nodes(string problem, string? file)
    {
        string[] input = file is null ? [] : [Repository.PublicFile(file)];
        JsonNode Solve(string options, params string[] paths) =>
            Reply.To($"solve {problem} --threads 1 --json {options}", [.. input, .. paths]).Json;
        var whole = Solve("");
        var nodes = (long)whole["nodes"]!;
        Assert.InRange(nodes, 50, long.MaxValue);

        List<JsonNode> legs = [Solve($"--node-limit {nodes / 5} --checkpoint {{}}", Saved)];
        for (var leg = 2; leg <= 5; leg++)
        {
            legs.Add(Solve($"{(leg < 5 ? $"--node-limit {nodes / 5}" : "")} --checkpoint {{}} --resume {{}}", Saved, Saved));
        }

        Assert.NotEqual("optimal", (string?)legs[0]["status"]);
        Assert.Equal("optimal", (string?)legs[^1]["status"]);
        Assert.Equal((double)whole["objective"]!, (double)legs[^1]["objective"]!, 1e-9 * (double)whole["objective"]!);
        var bounds = legs.ConvertAll(leg => (double)leg["bound"]!);
        Assert.Equal(bounds.Order(), bounds);
        Assert.InRange(legs.Sum(leg => (long)leg["nodes"]!), 0, 2 * nodes);
        Assert.Equal(legs.SkipLast(1).Sum(leg => (long)leg["nodes"]!), (long)legs[^1]["earlier"]!["nodes"]!);
        Assert.Equal(0, Reply.To("verify {}", folder.Write("result.json", legs[^1].ToJsonString())).ExitCode);
    }

    [Fact]
    public void A_run_that_is_killed_twenty_times_still_proves_the_optimum()
    {
        // Its proof needs far more nodes than the killed runs have time for.
        const string Problem = "solve chance ring9 --demands all-pairs --load 0.1 --alpha 0.01";
        const string Slow = "--relaxators none --separators none --heuristics none --threads 1 --checkpoint-interval 0.002";
        var random = new Random(20);
        for (var kill = 0; kill < 20; kill++)
        {
            string[] resume = kill == 0 ? [] : ["--resume", Saved];
            string[] arguments = [typeof(Tool).Assembly.Location, .. $"{Problem} {Slow}".Split(' '), "--checkpoint", Saved, .. resume];
            var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardError = true, RedirectStandardOutput = true };
            var before = File.GetLastWriteTimeUtc(Saved);
            using var tool = Process.Start(start)!;
            while (File.GetLastWriteTimeUtc(Saved) == before && !tool.HasExited)
            {
                Thread.Sleep(5);
            }

            Thread.Sleep(random.Next(200));
            Assert.False(tool.HasExited, tool.HasExited ? tool.StandardError.ReadToEnd() : "");
            tool.Kill();
            tool.WaitForExit();
        }

        var result = Reply.To($"{Problem} --threads 2 --json --resume {{}}", Saved).Json;
        Assert.Equal(("optimal", 63, 63), ((string?)result["status"], (int)result["objective"]!, (int)result["bound"]!));
        Assert.Equal(20, (int)result["earlier"]!["runs"]!);
        Assert.InRange(Directory.GetFiles(folder.Root).Length, 1, 2);
    }

    [Theory]
    [InlineData("chance ring7 --demands all-pairs --load 0.1 --alpha 0.02", "its alpha is 0.01, not 0.02")]
    [InlineData("chance ring9 --demands all-pairs --load 0.1 --alpha 0.01", "it has other nodes")]
    [InlineData($"{Ring} --max-hops 5", "another instance")]
    [InlineData($"{Ring} --formulation aggregated", "another model")]
    [InlineData("protect ring7 --demands all-pairs --wavelengths 4", "its problem is \"chance\", not \"protect\"")]
    [InlineData($"{Ring} --method shortest-path", "has no search")]
    public void The_checkpoint_of_something_else_is_refused_and_kept(string other, string cause)
    {
        Reply.To($"solve {Ring} --node-limit 1 --checkpoint {{}}", Saved);
        var before = File.ReadAllBytes(Saved);
        Reply.To($"solve {other} --resume {{}} --checkpoint {{}}", Saved, Saved).AssertBadInput(Saved, cause);
        Assert.Equal(before, File.ReadAllBytes(Saved));
    }

    [Theory]
    [InlineData("", "no checkpoint")]
    [InlineData("{\"format\": 1}", "no checkpoint")]
    [InlineData("BranchCut checkpoint, format 2\n", "of format 2")]
    [InlineData("BranchCut checkpoint, format 1\nsha256 00\nrest", "damaged")]
    public void A_damaged_file_is_not_resumed_but_is_replaced(string text, string cause)
    {
        File.WriteAllText(Saved, text);
        Reply.To($"solve {Ring} --resume {{}}", Saved).AssertBadInput(Saved, cause);
        Reply.To($"solve {Ring} --node-limit 1 --checkpoint {{}}", Saved);
        Assert.Equal(34, (int)Reply.To($"solve {Ring} --json --resume {{}}", Saved).Json["objective"]!);
    }

    [Fact]
    public void A_checkpoint_replaces_no_input_and_no_output_replaces_it()
    {
        var network = folder.Write("net.csv", "source,target\nA,B\n");
        Reply.To("solve protect {} --demands all-pairs --wavelengths 1 --checkpoint {}", network, network).AssertBadInput("the input");
        Reply.To($"solve {Ring} --resume {{}}", Saved).AssertBadInput("no such file");
        Reply.To($"solve {Ring} --checkpoint {{}}", folder.PathOf("absent/c")).AssertBadInput("folder does not exist");
        Reply.To($"solve {Ring} --checkpoint-interval 5").AssertBadInput("needs --checkpoint");
        Reply.To($"solve {Ring} --node-limit 1 --checkpoint {{}}", Saved);
        Reply.To($"solve {Ring} --resume {{}} --output {{}}", Saved, Saved).AssertBadInput("the input");
        Reply.To($"solve {Ring} --resume {{}} --checkpoint {{}} --output {{}}", Saved, Saved, Saved).AssertBadInput("both name");
    }

    public void Dispose() => folder.Dispose();
}
