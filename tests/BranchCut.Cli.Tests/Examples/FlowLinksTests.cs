using BranchCut.Optical;

namespace BranchCut.Cli.Tests;

public sealed class FlowLinksTests : IDisposable
{
    private const string Ring = "solve chance ring7 --demands all-pairs --load 0.1 --alpha 0.01 --threads 1";
    private static readonly string Library = typeof(FlowLinks).Assembly.Location;

    private readonly ScratchFolder folder = new();

    [Fact]
    public void The_manuals_separator_is_short_cuts_and_keeps_the_known_optimum()
    {
        var lines = File.ReadLines(Repository.File("tests/BranchCut.Cli.Tests/Examples/FlowLinks.cs"));
        Assert.InRange(lines.SkipWhile(line => !line.StartsWith("public", StringComparison.Ordinal)).Count(), 1, 29);

        var reply = Reply.To($"{Ring} --plugin {{}} --with flow-links --relaxators none --known-solution {{}} --json", Library, Best());
        Assert.True(reply.ExitCode == 0, reply.Error);
        Assert.Equal("optimal 34", $"{reply.Json["status"]} {reply.Json["objective"]}");
        var plugin = reply.Json["statistics"]!["plugins"]!.AsArray().Single(plugin => (string?)plugin!["name"] == "flow-links");
        Assert.True((long)plugin!["kept"]! > 0);
        Assert.Contains("cutset", reply.Json["settings"]!["separators"]!.AsArray().Select(name => (string?)name));
    }

    [Fact]
    public void An_invalid_separator_is_named_by_the_known_solution()
    {
        var reply = Reply.To($"{Ring} --plugin {{}} --with no-sharing --heuristics none --known-solution {{}}", Library, Best());
        Assert.Equal(3, reply.ExitCode);
        Assert.Contains("\"no-sharing\"", reply.Error, StringComparison.Ordinal);
        Manual.AssertShows(Manual.Blocks("plugins.md", "text").Single(), reply.Error);
    }

    public void Dispose() => folder.Dispose();

    private string Best()
    {
        Assert.Equal(0, Reply.To($"{Ring} --output {{}}", folder.PathOf("best.json")).ExitCode);
        return folder.PathOf("best.json");
    }
}

public sealed class NoSharing : IPluginModule
{
    public void AddTo(Solver solver)
    {
        if (solver.Model.Meaning is NetworkModel { Posed: ChanceProblem, HasFlows: true } meaning)
        {
            solver.Separators.Add("no-sharing", () => new Cuts(meaning), isDefault: false);
        }
    }

    private sealed class Cuts(NetworkModel meaning) : ISeparator
    {
        public void Separate(SeparationContext context)
        {
            for (var arc = 0; arc < meaning.Network.ArcCount; arc++)
            {
                context.Add(meaning.FlowOf(Enumerable.Range(0, meaning.Demands.Count), [arc]) <= meaning.WavelengthsByArc[arc]);
            }
        }
    }
}
