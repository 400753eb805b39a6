using System.Collections.Concurrent;
using PuppeteerSharp;

namespace BranchCut.Experiments.Tests;

/// <summary>One headless Chromium for a class of tests, started at its first use. The calling test must be a skippable one.</summary>
public sealed class Browser : IAsyncLifetime
{
    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
        "--disable-sync",
    ];

    private IBrowser? chromium;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (chromium is not null)
        {
            await chromium.DisposeAsync();
        }
    }

    /// <summary>Opens a file and runs the test on it. The page must then have reported no error, and asked for no other file.</summary>
    internal async Task Visit(string file, Func<IPage, Task> test)
    {
        var program = Installed.Program("chromium", "chromium-browser", "google-chrome");

        // Chromium does not start as root with its sandbox. Its profile is a new temporary folder.
        string[] flags = Environment.IsPrivilegedProcess && !OperatingSystem.IsWindows() ? [.. Flags, "--no-sandbox"] : Flags;
        chromium ??= await Puppeteer.LaunchAsync(new LaunchOptions { ExecutablePath = program, Args = flags, Timeout = 120_000 });
        await using var page = await chromium.NewPageAsync();
        var complaints = new ConcurrentQueue<string>();
        var requests = new ConcurrentQueue<string>();
        page.Console += (_, entry) => complaints.Enqueue(entry.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        await page.EvaluateExpressionOnNewDocumentAsync(
            "addEventListener('securitypolicyviolation', event => console.error(`${event.violatedDirective}: ${event.blockedURI}`))");
        await page.SetViewportAsync(new ViewPortOptions { Width = 1400, Height = 1000 });
        var address = new Uri(file).AbsoluteUri;
        await page.GoToAsync(address);
        await test(page);
        Assert.Empty(complaints);
        Assert.Equal([address], requests.Where(url => !url.StartsWith("data:", StringComparison.Ordinal)));
    }
}

/// <summary>Questions to an open page.</summary>
internal static class PageQueries
{
    private const string FindCollisions = """
        () => [...document.querySelectorAll("svg")].flatMap(svg => {
          const frame = svg.getBoundingClientRect();
          const texts = [...svg.querySelectorAll("text")].map(text => ({ words: text.textContent, box: text.getBoundingClientRect() }));

          // A line's box is taller than its letters.
          const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
            && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.2 * Math.min(a.height, b.height, a.width * 2);
          const isCut = box => box.left < frame.left - 1 || box.right > frame.right + 1
            || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
          return texts.flatMap((text, index) => [
            ...texts.slice(0, index).filter(other => meet(text.box, other.box)).map(other => `${text.words} covers ${other.words}`),
            ...(isCut(text.box) ? [`${text.words} is cut off`] : []),
          ]);
        })
        """;

    /// <summary>A property, or a path of properties, of each element that matches.</summary>
    public static Task<string[]> All(this IPage page, string selector, string property = "textContent") =>
        page.EvaluateFunctionAsync<string[]>($"selector => [...document.querySelectorAll(selector)].map(one => one.{property})", selector);

    /// <summary>The texts in figures that overlap or are cut off, as the browser has set them.</summary>
    public static Task<string[]> Collisions(this IPage page) => page.EvaluateFunctionAsync<string[]>(FindCollisions);
}
