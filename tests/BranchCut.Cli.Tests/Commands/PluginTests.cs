namespace BranchCut.Cli.Tests;

public class PluginTests
{
    private const string Ring = "solve chance ring7 --demands all-pairs --load 0.1 --alpha 0.01 --threads 1 --json --plugin {}";
    private static readonly string Library = typeof(PluginTests).Assembly.Location;

    [Fact]
    public void A_librarys_plugins_are_listed_and_chosen_by_name()
    {
        Assert.Contains("oldest-first", Reply.To("list --plugin {}", Library).Out, StringComparison.Ordinal);
        var json = Reply.To($"{Ring} --node-selection oldest-first", Library).Json;
        Assert.Equal("34 oldest-first", $"{json["objective"]} {json["settings"]!["nodeSelection"]}");
    }

    [Fact]
    public void A_plugin_that_throws_is_named_and_the_best_design_is_kept()
    {
        var reply = Reply.To($"{Ring} --separators broken", Library);
        Assert.Equal(3, reply.ExitCode);
        Assert.Equal("feasible plugin-failure", $"{reply.Json["status"]} {reply.Json["stopReason"]}");
        Assert.Contains("The separator \"broken\" failed: 14 arcs", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_without_plugins_is_bad_input()
    {
        using var folder = new ScratchFolder();
        Reply.To(Ring, folder.PathOf("none.dll")).AssertBadInput("none.dll: no such file");
        Reply.To(Ring, folder.Write("text.dll", "text")).AssertBadInput("text.dll: it could not be loaded");
        Reply.To(Ring, typeof(Solver).Assembly.Location).AssertBadInput("IPluginModule");
    }
}

public sealed class TestPlugins : IPluginModule
{
    public void AddTo(Solver solver)
    {
        solver.NodeSelectors.Add("oldest-first", () => new OldestFirst(), isDefault: false);
        solver.Separators.Add("broken", () => new Broken((Optical.NetworkModel)solver.Model.Meaning!), isDefault: false);
    }

    private sealed class OldestFirst : INodeSelector
    {
        public int Compare(SearchNode a, SearchNode b) => a.Number.CompareTo(b.Number);
    }

    private sealed class Broken(Optical.NetworkModel meaning) : ISeparator
    {
        public void Separate(SeparationContext context) => throw new InvalidOperationException($"{meaning.WavelengthsByArc.Count} arcs");
    }
}
