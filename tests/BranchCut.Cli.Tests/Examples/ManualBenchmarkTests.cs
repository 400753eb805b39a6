using System.Diagnostics;
using System.IO.Enumeration;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BranchCut.Cli.Tests;

/// <summary>
/// Runs the commands that give our results, on a copy of the folder <c>bench</c>. A campaign is cut down to its first case, one seed
/// and a short limit, and the benchmarks of the hot paths to one call of one of them.
/// </summary>
public sealed partial class ManualBenchmarkTests : IDisposable
{
    private const string PublicData = "${BRANCHCUT_PUBLIC_DATA}";
    private const string Peers = "BranchCut.Peers/bin/Release/net10.0/branchcut-peers";

    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Scripts =>
    [
        .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}")
            .Concat(["README.md", "bench/README.md"])
            .SelectMany(Manual.AllBlocks)
            .Where(IsBenchmark)
            .Select(block => block.Text)
            .Distinct(),
    ];

    internal static bool IsBenchmark(CodeBlock block) => block.Language == "sh" && BenchmarkCommand().IsMatch(block.Text);

    [SkippableTheory]
    [MemberData(nameof(Scripts))]
    public void A_benchmarks_commands_succeed(string script)
    {
        Skip.IfNot(Directory.Exists(Repository.File("bench/BranchCut.Peers/bin/Release")), "The campaigns need a Release build.");
        Directory.CreateDirectory(folder.PathOf("bench"));
        foreach (var line in script.Split('\n', StringSplitOptions.RemoveEmptyEntries))
        {
            Run(Manual.Words(line.Split(" #")[0]));
        }
    }

    public void Dispose() => folder.Dispose();

    private void Run(string[] words)
    {
        switch (words)
        {
            case ["dotnet", "build", ..]:
                // The tests' own build has done this.
                break;
            case ["branchcut", "bench", var file, .. var options]:
                RunCampaign(file, [.. options]);
                break;
            case ["dotnet", "run", "--project", "bench/BranchCut.Peers", "-c", "Release", "--", .. var arguments]:
                RunTool(["export", "rwa", "ring7", "--demands", "all-pairs", "--paths", "1", "--output", "model.mps"]);
                Assert.Equal("optimal", (string?)Start($"bench/{Peers}.dll", arguments).Json["status"]);
                break;
            case ["dotnet", "run", "--project", "bench/BranchCut.Benchmarks", "-c", "Release", "--", .. var arguments]:
                RunBenchmarks(arguments);
                break;
            default:
                Assert.Fail($"No test runs \"{string.Join(' ', words)}\".");
                break;
        }
    }

    private void RunBenchmarks(string[] arguments)
    {
        var shortened = arguments.Select(word => word switch { "*" => "*IndicatorSums.Kernel*", "short" => "dry", _ => word });
        var reply = Start("bench/BranchCut.Benchmarks/bin/Release/net10.0/BranchCut.Benchmarks.dll", [.. shortened]);
        if (arguments is ["draw", _, var target])
        {
            Assert.NotEmpty(Directory.GetFiles(folder.PathOf(target)));
        }
        else
        {
            Assert.Contains("| Kernel", reply.Out, StringComparison.Ordinal);
        }
    }

    private void RunCampaign(string file, List<string> options)
    {
        var text = File.ReadAllText(Repository.File(file));
        if (text.Contains(PublicData, StringComparison.Ordinal))
        {
            text = text.Replace(PublicData, WithSlashes(Repository.PublicFile(".")), StringComparison.Ordinal);
        }

        text = text.Replace(Peers, $"'{WithSlashes(Repository.File($"bench/{Peers}"))}'", StringComparison.Ordinal);
        folder.Write(file, Seeds().Replace(text, "seeds = [1]"));

        var patterns = (Take("--cases", options) ?? "*").Split(',');
        var first = CaseName().Matches(text[text.IndexOf("\n[cases", StringComparison.Ordinal)..])
            .Select(match => match.Groups["name"].Value)
            .First(name => patterns.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, name)));
        _ = Take("--time-limit", options);
        RunTool(["bench", file, .. options, "--cases", first, "--time-limit", "0.3"]);

        var records = Directory.GetFiles(folder.PathOf(Take("--output", options)!), "run.json", SearchOption.AllDirectories);
        Assert.NotEmpty(records);
        Assert.All(records, record => Assert.Equal("finished", (string?)JsonNode.Parse(File.ReadAllText(record))!["ending"]));
    }

    /// <summary>Removes an option, and returns its value.</summary>
    private static string? Take(string option, List<string> options)
    {
        var position = options.IndexOf(option);
        if (position < 0)
        {
            return null;
        }

        var value = options[position + 1];
        options.RemoveRange(position, 2);
        return value;
    }

    // In TOML, a backslash would begin an escape.
    private static string WithSlashes(string path) => path.Replace('\\', '/');

    private void RunTool(string[] arguments) => Start(typeof(Tool).Assembly.Location, arguments);

    private Reply Start(string assembly, string[] arguments)
    {
        var reply = Reply.Of(new ProcessStartInfo("dotnet", [Repository.File(assembly), .. arguments]) { WorkingDirectory = folder.Root });
        Assert.True(reply.ExitCode == 0, $"\"{string.Join(' ', arguments)}\" exited with {reply.ExitCode}: {reply.Error}");
        return reply;
    }

    [GeneratedRegex("^(branchcut bench|dotnet run --project) bench/", RegexOptions.Multiline)]
    private static partial Regex BenchmarkCommand();

    [GeneratedRegex(@"^(\[cases\.(?<name>[\w-]+)\]|""?(?<name>[\w.-]+)""? = )", RegexOptions.Multiline)]
    private static partial Regex CaseName();

    [GeneratedRegex(@"^seeds = .*", RegexOptions.Multiline)]
    private static partial Regex Seeds();
}
