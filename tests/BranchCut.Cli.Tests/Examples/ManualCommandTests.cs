using System.Text.RegularExpressions;

namespace BranchCut.Cli.Tests;

/// <summary>
/// Runs the tool's commands as each page prints them, in order and in one folder, with short limits. Slurm's options are parsed and
/// then left out. <see cref="ManualBenchmarkTests"/> runs those of the folder <c>bench</c>, and <c>.ci/run</c> those of <c>dotnet</c>.
/// </summary>
public sealed partial class ManualCommandTests : IDisposable
{
    private static readonly string[] OutputOptions =
        ["--output", "--figures", "--proof", "--checkpoint", "--split-folder", "--save-links"];

    private static readonly Dictionary<string, string> PublicFiles = new()
    {
        ["polska.txt"] = "sndlib/polska.txt",
        ["germany50.txt"] = "sndlib/germany50.txt",
        ["monthly/"] = "sndlib/germany50-monthly",
        ["Geant2012.gml"] = "topologies/Geant2012.gml",
        ["NSF.net"] = "minrwa/NSF.net",
        ["NSF.1.trf"] = "minrwa/NSF.1.trf",
    };

    private readonly ScratchFolder folder = new();
    private string lastOutput = "";

    /// <summary>All pages with commands, but for the expansion study, which <see cref="ManualTests"/> runs without limits.</summary>
    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md")
            .Where(page => page != "docs/planning.md")
            .Where(page => Manual.AllBlocks(page).Exists(block => IsScript(block) && ToolCommand().IsMatch(block.Text))),
    ];

    [SkippableTheory]
    [MemberData(nameof(Pages))]
    public void A_pages_commands_succeed_and_print_the_objectives_that_it_shows(string page)
    {
        WriteTheReadersFiles(page);
        foreach (var block in Manual.AllBlocks(page))
        {
            if (IsScript(block))
            {
                RunScript(block.Text);
            }
            else if (block.Language == "text" && block.Text.StartsWith("objective ", StringComparison.Ordinal))
            {
                Assert.Contains(block.Text.Split('\n')[0], lastOutput, StringComparison.Ordinal);
            }
        }
    }

    public void Dispose() => folder.Dispose();

    private static bool IsScript(CodeBlock block) => block.Language == "sh" && !ManualBenchmarkTests.IsBenchmark(block);

    // The files that a page shows outside its commands, or expects the reader to have.
    private void WriteTheReadersFiles(string page)
    {
        switch (page)
        {
            case "docs/campaigns.md":
                folder.Write("mine.toml", Manual.Blocks("campaigns.md", "toml")[0]);
                break;
            case "docs/proofs.md":
                folder.Write("triangle.csv", Manual.Blocks("proofs.md", "csv")[0]);
                folder.Write("demands.csv", Manual.Blocks("proofs.md", "csv")[1]);
                break;
            case "docs/file-formats.md":
                folder.Write("traffic.csv", "source,target,value\nNL,BE,4\n");
                break;
            case "docs/reproduce.md":
                folder.Write("traffic.csv", File.ReadAllText(Repository.File("data/networks/europe28.lightpaths.csv")));
                break;
            case "docs/reports.md":
                folder.Write("mine.toml", "time-limit = 10\n[cases]\nring = \"rwa ring7 --demands all-pairs\"\n[settings.default]\n");
                Run("bench mine.toml --output runs");
                break;
        }
    }

    private void RunScript(string script)
    {
        foreach (Match file in HereDocument().Matches(script).Concat(Printf().Matches(script)))
        {
            folder.Write(file.Groups["name"].Value, file.Groups["text"].Value.Replace("\\n", "\n", StringComparison.Ordinal));
        }

        foreach (Match command in ToolCommand().Matches(script.Replace("\\\n", " ", StringComparison.Ordinal)))
        {
            Run(command.Groups["line"].Value);
            if (command.Groups["redirect"].Success)
            {
                folder.Write(command.Groups["redirect"].Value, lastOutput);
            }
        }
    }

    private void Run(string line)
    {
        // A user's problem is known only once its library is loaded.
        if (!line.Contains("--plugin", StringComparison.Ordinal))
        {
            var terminal = new Terminal(TextWriter.Null, TextWriter.Null, IsLive: false, CancellationToken.None);
            Assert.Null(Tool.Complaint(Tool.Parse(Tool.Build([], terminal), Manual.Words(line))));
        }

        var words = Manual.Words(Shortened(SlurmOption().Replace(line, "")));
        var arguments = words.Select((word, k) => Resolve(word, isOutput: k > 0 && OutputOptions.Contains(words[k - 1]))).ToArray();
        var reply = Reply.To(string.Join(' ', arguments.Select(_ => "{}")), arguments);
        Assert.True(ExitCodesOf(line).Contains(reply.ExitCode), $"\"{line}\" exited with {reply.ExitCode}: {reply.Error}");
        lastOutput = reply.Out;
    }

    private static int[] ExitCodesOf(string line)
    {
        if (line.Contains("--with no-sharing", StringComparison.Ordinal))
        {
            return [ExitCode.InternalFailure];
        }

        return HasLongRoot(line) ? [ExitCode.Success, ExitCode.NoDesign] : [ExitCode.Success];
    }

    // Only a time limit makes these short, and on a busy machine it may come before the first design.
    private static bool HasLongRoot(string line) =>
        line.Contains("germany50", StringComparison.Ordinal) || line.Contains("--split", StringComparison.Ordinal);

    private static string Shortened(string line)
    {
        var unlimited = Limit().Replace(line, "");
        return Manual.Words(line)[0] switch
        {
            "solve" when HasLongRoot(line) => $"{unlimited} --threads 1 --time-limit 1",
            "solve" when line.Contains("ring7.loads", StringComparison.Ordinal) => $"{unlimited} --threads 1 --time-limit 0.1",
            "solve" => $"{unlimited} --threads 1 --node-limit 1",
            "analyze" => $"{unlimited} --threads 1 --time-limit 0.01",
            "bench" => $"{unlimited} --time-limit 0.1 --cases ring",
            "reproduce" => $"{PartOption().Replace(unlimited, "")} --time-limit 0.1 --repeats 1 --only {ShortPartOf(Manual.Words(line)[1])}",
            _ => line,
        };
    }

    // Even under the shortest limit a whole paper starts hundreds of processes.
    private static string ShortPartOf(string paper) => paper switch
    {
        "chance" => "table-3",
        "robust" => "price-of-robustness",
        "protect" => "table-3",
        "rwa" => "figure-6",
        "conflict" => "case-study",
        _ => "figure-1a,figure-6",
    };

    // The tool runs in this process, whose working directory other tests share.
    private string Resolve(string word, bool isOutput)
    {
        if (word == "plugin/MyPlugin.dll")
        {
            return typeof(FlowLinks).Assembly.Location;
        }

        if (word.Split('=') is [var input, var name] && File.Exists(folder.PathOf(name)))
        {
            return $"{input}={folder.PathOf(name)}";
        }

        if (PublicFiles.TryGetValue(word, out var file))
        {
            return Repository.PublicFile(file);
        }

        if (isOutput || Path.Exists(folder.PathOf(word)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(word))!);
            return folder.PathOf(word);
        }

        return File.Exists(Repository.File(word)) ? Repository.File(word) : word;
    }

    [GeneratedRegex(
        @"^(branchcut|dotnet run .*src/BranchCut\.Cli --) (?<line>[^>#\n]+)(> (?<redirect>\S+))?",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex ToolCommand();

    [GeneratedRegex(@"^cat > (?<name>\S+) <<EOF\n(?<text>.*?)^EOF", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex HereDocument();

    [GeneratedRegex(@"^printf '(?<text>.*)' > (?<name>\S+)", RegexOptions.Multiline)]
    private static partial Regex Printf();

    [GeneratedRegex(@" --(slurm|no-wait|partition \S+|account \S+|sbatch=\S+)")]
    private static partial Regex SlurmOption();

    [GeneratedRegex(@" --(time-limit|node-limit|threads) \S+")]
    private static partial Regex Limit();

    [GeneratedRegex(@" --(only|repeats) \S+")]
    private static partial Regex PartOption();
}
