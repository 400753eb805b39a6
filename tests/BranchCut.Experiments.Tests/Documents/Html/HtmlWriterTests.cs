using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

public sealed class HtmlWriterTests(Browser browser) : IClassFixture<Browser>, IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public Task Hostile_names_stay_text() => browser.Visit(Write(Hostile.Page), async page =>
    {
        Assert.Equal(Hostile.Names[0], await page.GetTitleAsync());
        foreach (var place in new[] { "nav a", "h2", "main > p", "dt", "dd", "th:first-child", "td:first-child", "td a", ".note" })
        {
            Assert.Equal(Hostile.Names, await page.All(place));
        }

        Assert.Equal(Hostile.Names, await page.All("svg", "ariaLabel"));
        Assert.Single(await page.All("script, img, [onclick]"));
        Assert.All(await page.All("td a", "href"), link => Assert.StartsWith(new Uri(folder.Root).AbsoluteUri, link));
    });

    [SkippableFact]
    public Task A_heading_sorts_up_then_down_then_back_with_blanks_last()
    {
        Cell[][] rows = [["n10", Cell.Of(1200)], ["n9", Cell.Blank], ["n2", Cell.Of(-3)], ["n1", Cell.Of(95)]];
        return browser.Visit(Write(new Page("Sorting", [new Sheet("t", "T", ["Name", "Value"], rows)])), async page =>
        {
            async Task<string> Press(int column)
            {
                await page.ClickAsync($"th:nth-child({column}) button");
                return string.Join(' ', await page.All("td:first-child"));
            }

            Assert.Equal("n2 n1 n10 n9", await Press(2));
            Assert.Equal("n10 n1 n2 n9", await Press(2));
            Assert.Equal("n10 n9 n2 n1", await Press(2));
            Assert.Equal("n1 n2 n9 n10", await Press(1));
        });
    }

    [SkippableFact]
    public Task Crowded_charts_keep_their_labels_apart()
    {
        string[] names = [.. Enumerable.Range(0, 30).Select(index => $"WWW a setting with a very long name, number {index}")];
        Series[] Many(Mark mark, double unit) =>
            [.. names.Take(9).Select((name, index) => new Series(name, [new(unit, unit), new(unit * (2 + index), 9 * unit)], mark))];
        Block[] charts =
        [
            new Chart("a", "Large", new Axis("x"), new Axis("y"), Many(Mark.Line, 1e9)),
            new Chart("b", "Small", new Axis("x") { IsLogarithmic = true }, new Axis("y"), Many(Mark.Steps, 1e-7)),
            new Chart("c", "Columns", new Axis("x") { Categories = names }, new Axis(names[0]), Many(Mark.Bars, 1)),
            new Chart("d", "Rows", new Axis(names[0]), new Axis("y") { Categories = names }, Many(Mark.Bars, 1)),
        ];
        return browser.Visit(Write(new Page("Charts", charts)), async page =>
        {
            Assert.Equal(4, (await page.All("svg")).Length);
            Assert.Empty(await page.Collisions());
        });
    }

    [SkippableFact]
    public Task The_search_for_collisions_finds_one()
    {
        var canvas = new Canvas();
        canvas.Text(new Point(50, 20), "first", 14);
        canvas.Text(new Point(60, 26), "second", 14);
        var file = folder.Write("two.html", $"<!DOCTYPE html>{canvas.Finish("Two", new Box(0, 0, 200, 60))}");
        return browser.Visit(file, async page => Assert.Equal(["second covers first"], await page.Collisions()));
    }

    private string Write(Page page) => folder.Write("page.html", HtmlWriter.Write(page));
}
