using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Reports;

namespace BranchCut.Experiments.Tests;

public sealed class CampaignEffortTablesTests
{
    [Fact]
    public void The_tables_have_the_root_gap_closed_each_plugins_cuts_and_those_that_never_fired()
    {
        using var bench = new Bench("""
            time-limit = 60
            [cases]
            line = "conflict net.csv --demands demands.csv --wavelengths 4"
            [settings.mine]
            options = "--heuristics none"
            """);
        Assert.Equal(0, bench.Run().ExitCode);
        var comparison = Comparison.Of(bench.Folder);
        var run = Assert.Single(comparison.Efforts.Keys);
        Assert.NotEmpty(comparison.Efforts[run].Plugins);
        Assert.Equal(2, comparison.Values["line"].Reference);

        PluginStatistics[] plugins =
        [
            new("separator", "busy", 3, 0.5, 7, 4, 0),
            new("separator", "busy", 1, 0.25, 2, 1, 0),
            new("separator", "idle", 9, 0.1, 0, 0, 0),
        ];
        comparison.Efforts[run] = new Effort(RootLpBound: 1, RootBound: 1.75, plugins);
        var root = Assert.Single(CampaignEffortTables.Roots(comparison)!.Rows);
        Assert.Equal(["line", "mine", "1", "1.75", "2", "12.50%", "75.0%"], root.Select(cell => cell.Text));
        Assert.Equal(
            ["mine busy separator 4 9 5 0 0.750 ", "mine idle separator 9 0 0 0 0.100 never fired"],
            CampaignEffortTables.Plugins(comparison)!.Rows.Select(row => string.Join(' ', row.Select(cell => cell.Text))));
        Assert.Equal(["Never fired in the setting mine: idle (separator)."], CampaignEffortTables.NeverFired(comparison));
    }
}
