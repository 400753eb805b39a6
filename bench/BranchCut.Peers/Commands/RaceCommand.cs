using System.CommandLine;
using BranchCut.Peers.Racing;

namespace BranchCut.Peers.Commands;

/// <summary><c>race [CASE...]</c>: BranchCut against the peers.</summary>
internal sealed class RaceCommand : Command
{
    private readonly Argument<string[]> patterns = new("CASE") { Description = "Names or patterns such as 'chance-ring*'. Default: all." };
    private readonly Option<string> suite = new("--suite") { Description = "The list of cases. Default: bench/suite.tsv." };
    private readonly Option<string> data = new("--data") { Description = "The folder of the cases' files. Default: data/networks." };
    private readonly Option<string> peers = new("--peers") { Description = "A list, or none. Default: highs,scip,cp-sat." };
    private readonly Option<string> branchCut = new("--branchcut") { Description = "Our executable. Default: the Release build." };
    private readonly Option<string> output = new("--output") { Description = "Writes every run to this tab-separated file." };
    private readonly Option<double?> timeLimit = NumberOptions.TimeLimit("Seconds for each run. Default: 60.");
    private readonly Option<int?> seed = NumberOptions.Seed();
    private readonly Option<int?> jobs =
        NumberOptions.Create<int>("--jobs", "Runs at a time. Default: 1.", "a whole number from 1", value => value >= 1);

    public RaceCommand()
        : base("race", "Runs branchcut and the peers on cases of the suite, and compares them.")
    {
        Add(patterns);
        foreach (var option in new Option[] { suite, data, timeLimit, peers, seed, branchCut, output, jobs })
        {
            Add(option);
        }

        SetAction(RaceAsync);
    }

    private async Task<int> RaceAsync(ParseResult line, CancellationToken cancellation)
    {
        var cases = Suite.Select(Suite.Read(line.GetValue(suite) ?? Checkout.Suite), line.GetValue(patterns) ?? []);
        var settings = SettingsOf(line);
        using var file = line.GetValue(output) is { } path ? File.CreateText(path) : TextWriter.Null;
        var table = new RunTable(file, settings);
        var report = new RaceReport(line.InvocationConfiguration.Output, settings, cases);
        table.Begin();
        report.Begin();

        var race = new Race(settings, run =>
        {
            table.Add(run);
            report.Add(run);
        });
        var comparisons = Comparison.Of(await race.RunAsync(cases, cancellation), settings.TimeLimit);
        var contradictions = comparisons.SelectMany(Contradictions.In).ToList();
        report.End(comparisons, contradictions);
        return contradictions.Count > 0 ? 1 : 0;
    }

    private RaceSettings SettingsOf(ParseResult line)
    {
        var entrants = line.GetValue(peers) switch
        {
            null => Enum.GetValues<Peer>(),
            "none" => [],
            var list => [.. list.Split(',', StringSplitOptions.TrimEntries).Select(Spelling.Parse<Peer>).Distinct()],
        };

        var program = line.GetValue(branchCut) ?? Checkout.BranchCut;
        if (!File.Exists(program))
        {
            throw new FileNotFoundException($"There is no '{program}'. Build it with: dotnet build src/BranchCut.Cli -c Release");
        }

        var folder = line.GetValue(data) ?? Checkout.Networks;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"There is no folder '{folder}'.");
        }

        var seconds = line.GetValue(timeLimit) ?? 60;
        return new(Path.GetFullPath(program), Path.GetFullPath(folder), entrants, seconds, line.GetValue(seed), line.GetValue(jobs) ?? 1);
    }
}
