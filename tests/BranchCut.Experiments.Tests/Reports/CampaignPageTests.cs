namespace BranchCut.Experiments.Tests;

public sealed class CampaignPageTests(Browser browser) : IClassFixture<Browser>
{
    [SkippableFact]
    public async Task A_report_elsewhere_compares_sorts_and_links_to_the_results()
    {
        using var bench = new Bench(
            $"""
            time-limit = 20
            [cases]
            "<b>tiny" = "{Bench.Tiny}"
            [settings.plain]
            [settings."<i>another"]
            options = "--paths 1"
            """,
            output: "my #runs");
        Assert.Equal(0, bench.Run().ExitCode);
        var html = Path.Combine(Directory.CreateDirectory(bench.Files.PathOf("talk")).FullName, "page.html");

        Assert.Equal(0, Reply.To("report {} --output {} --figures {}", bench.Folder.Root, html, bench.Files.PathOf("a/b")).ExitCode);
        Assert.Contains("(../../my%20%23runs/runs/", File.ReadAllText(bench.Files.PathOf("a/b/runs.md")));
        await browser.Visit(html, async page =>
        {
            var links = (await page.All("td a", "href")).Select(link => new Uri(link).LocalPath).Distinct();
            Assert.Equal(bench.Runs.Select(run => Path.GetFullPath(bench.Folder.PathOf(run.ResultPath))), links);
            Assert.Equal(["Performance profile", "Proofs over time"], await page.All("svg", "ariaLabel"));
            Assert.Empty(await page.Collisions());
            Assert.Empty(await page.All("b, i"));

            const string summary = "figure:first-of-type";
            Assert.Equal(["plain", "<i>another"], await page.All($"{summary} td:first-child"));
            await page.ClickAsync($"{summary} th button");
            Assert.Equal(["<i>another", "plain"], await page.All($"{summary} td:first-child"));
        });
    }
}
