using System.Xml.Linq;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class ChartSvgTests
{
    [Fact]
    public void Axes_and_series_are_named_and_lines_differ_in_more_than_color()
    {
        Series[] series = [.. "abcdefg".Select(name => new Series($"{name}", [new(0, 0), new(1, name)]))];
        var svg = Draw(new Chart("c", "C", new Axis("Time (s)"), new Axis("Cost"), series));

        Assert.Superset(new HashSet<string> { "Time (s)", "Cost", "a", "g" }, svg.Select(one => one.Value).ToHashSet());
        Assert.Equal(7, svg.Attributes("stroke-dasharray").DistinctBy(dashes => dashes.Value).Count());
    }

    [Fact]
    public void Stacked_bars_end_at_their_sums()
    {
        Series[] parts = [new("", [new(1, 0)], Mark.Bars), new("", [new(3, 0)], Mark.Bars)];
        var svg = Draw(new Chart("c", "C", new Axis("x"), new Axis("y") { Categories = ["a"] }, parts) { IsStacked = true });

        var bars = svg.FindAll(one => one.Attribute("fill")?.Value.StartsWith("url", StringComparison.Ordinal) == true);
        Assert.Equal(4, (double)bars[0].Attribute("width")! / (double)bars[1].Attribute("width")!, 0.01);
    }

    [Fact]
    public void Points_that_an_axis_cannot_show_are_left_out()
    {
        Series[] series = [new("a", [new(1, 0), new(double.NaN, 1), new(2, double.PositiveInfinity)])];
        var svg = Draw(new Chart("c", "C", new Axis("x"), new Axis("y") { IsLogarithmic = true }, series));

        Assert.Contains(svg, one => one.Value == "No data");
        Assert.All(svg.Attributes(), attribute => Assert.DoesNotMatch("NaN|Infinity", attribute.Value));
    }

    private static List<XElement> Draw(Chart chart) => [.. XElement.Parse(ChartSvg.Write(chart)).Descendants()];
}
