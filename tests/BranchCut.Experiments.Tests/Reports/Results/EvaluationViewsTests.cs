using System.Text.Json.Nodes;
using BranchCut.Experiments.Documents;
using BranchCut.Experiments.Reports;

namespace BranchCut.Experiments.Tests;

public sealed class EvaluationViewsTests : IDisposable
{
    private readonly Square square = new();

    private string Result => square.Files.PathOf("result.json");

    [Fact]
    public void An_expansion_tells_installed_from_bought()
    {
        var page = PageOf($"solve {Square.Conflict}", square.Installed(1, 2, 0, 0));

        var map = page.Blocks.OfType<NetworkMap>().Single();
        Assert.Equal([true, false, false, false], map.Colors.Select(color => color is not null));
        Assert.Contains(">1+1<", map.ToSvg());
        Assert.Equal(["1", "2", "0", "0"], Column(page, "links", "Installed fibers"));
        Assert.Equal(["1", "0", "0", "0"], Column(page, "links", "Bought fibers"));
    }

    [Fact]
    public void The_bottleneck_is_marked_and_listed()
    {
        var page = PageOf($"evaluate {Square.Conflict}", square.Installed(1, 9, 9, 0));

        Assert.Equal([true, false, false, true], page.Blocks.OfType<NetworkMap>().Single().Colors.Select(color => color is not null));
        Assert.Equal("2", Column(page, "bottleneck", "Needs (fibers)")[^1]);
        Assert.Equal("1", Column(page, "bottleneck", "Has (fibers)")[^1]);
    }

    [Fact]
    public void The_map_is_colored_by_what_a_cut_loses_and_a_damaged_table_is_bad_input()
    {
        var page = PageOf($"evaluate {Square.Conflict} --failures", square.Installed(2, 2, 1, 1));

        var colors = page.Blocks.OfType<NetworkMap>().Single(map => map.Name == "failure-map").Colors;
        Assert.Equal([true, true, false, false], colors.Select(color => color == colors[0]));
        Assert.Equal(["1", "1", "0", "0"], Column(page, "failures", "Lost (lightpaths)"));

        var json = JsonNode.Parse(File.ReadAllText(Result))!;
        json["failures"]![0]!["source"] = "Z";
        File.WriteAllText(Result, json.ToJsonString());
        Reply.To("report {} --output {}", Result, square.Files.PathOf("page.html")).AssertBadInput("failures[0]", "\"Z\"");
    }

    public void Dispose() => square.Dispose();

    private static List<string> Column(Page page, string table, string heading)
    {
        var sheet = page.Blocks.OfType<Sheet>().Single(sheet => sheet.Name == table);
        return [.. sheet.Rows.Select(row => row[sheet.Headings.ToList().IndexOf(heading)].Text)];
    }

    private Page PageOf(string command, string links)
    {
        square.Run($"{command} --links {{}} --output {{}}", links, Result);
        return ResultPage.Of(Result);
    }
}
