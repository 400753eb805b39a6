using PuppeteerSharp;

namespace BranchCut.Experiments.Tests;

public sealed class NetworkMapTests(Browser browser) : IClassFixture<Browser>
{
    private const string Routes = "[data-layer=routes] path";

    [SkippableFact]
    public async Task Picking_a_demand_highlights_its_routes()
    {
        using var solved = new Solved(Solved.Protect);
        await browser.Visit(solved.Report(), async page =>
        {
            var links = await Shapes(page, "[data-link]");
            Assert.Empty(await page.All(Routes));

            await page.SelectAsync("select", "0");
            Assert.Equal([links[0] + links[1]], await Shapes(page, Routes + ".working"));
            Assert.Equal([links[3] + links[2]], await Shapes(page, Routes + ".backup"));
            Assert.Equal(["A", "C"], await page.All(".end title"));
            Assert.Equal(["Working: 2 requestsA → B → C", "Backup: 2 requestsA → D → C"], await page.All(".map ul:not([hidden]) li"));
            Assert.DoesNotContain("none", await page.All(Routes, "computedStyleMap().get('stroke').toString()"));

            await page.HoverAsync(".map ul:not([hidden]) .backup");
            Assert.Equal([links[3] + links[2]], await Shapes(page, Routes));

            await page.SelectAsync("select", "");
            Assert.Empty(await page.All(Routes + ", .end"));
        });
    }

    [SkippableFact]
    public async Task Clicking_two_nodes_picks_their_demand()
    {
        using var solved = new Solved(Solved.Protect);
        await browser.Visit(solved.Report(), async page =>
        {
            await page.ClickAsync("[data-node='1'] circle");
            await page.ClickAsync("[data-node='2'] circle");
            Assert.Equal(["B → C: 1 request"], await page.All("option:checked"));
            Assert.Equal(await Shapes(page, "[data-link='1']"), await Shapes(page, Routes + ".working"));

            await page.ClickAsync("[data-node='0'] circle");
            await page.ClickAsync("[data-node='3'] circle");
            Assert.Equal(["There is no demand between A and D."], await page.All("[role=status]"));
            Assert.Empty(await page.All(Routes));
        });
    }

    [SkippableFact]
    public async Task Every_problem_has_a_page_without_errors_or_overlaps()
    {
        foreach (var arguments in Solved.EveryProblem.Select(row => (string)row[0]))
        {
            using var solved = new Solved(arguments);
            await browser.Visit(solved.Report(), async page =>
            {
                Assert.Empty(await page.Collisions());
                if (arguments != Solved.Mip)
                {
                    await page.SelectAsync("select", "0");
                    Assert.NotEmpty(await page.All(".map ul:not([hidden]) li"));
                }
            });
        }
    }

    [SkippableFact]
    public async Task Fifty_names_and_their_capacities_do_not_overlap()
    {
        var network = File.ReadAllText(Repository.PublicFile("sndlib/germany50.txt"));
        using var solved = new Solved("rwa NET --time-limit 2", network);
        await browser.Visit(solved.Report(), async page =>
        {
            Assert.Equal(50, (await page.All("[data-node] text")).Length);
            Assert.Empty(await page.Collisions());
        });
    }

    [SkippableFact]
    public async Task Hostile_node_names_stay_text()
    {
        var quoted = Hostile.Names.Select(name => $"\"{name.Replace("\"", "\"\"")}\"").ToList();
        var rows = quoted.Zip(quoted.Skip(1), (source, target) => $"{source},{target}\n");
        using var solved = new Solved("rwa NET --demands all-pairs", "source,target\n" + string.Concat(rows));
        await browser.Visit(solved.Report(), async page =>
        {
            await page.SelectAsync("select", "0");
            Assert.Equal(Hostile.Names, await page.All("[data-node] title"));
            Assert.Equal([$"{Hostile.Names[0]} → {Hostile.Names[1]}: 1 lightpath"], await page.All("option:checked"));
            Assert.Single(await page.All(Routes));
            Assert.Single(await page.All("script, img, [onclick]"));
            Assert.Empty(await page.Collisions());
        });
    }

    private static Task<string[]> Shapes(IPage page, string selector) => page.All(selector, "getAttribute('d')");
}
