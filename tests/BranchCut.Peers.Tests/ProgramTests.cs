namespace BranchCut.Peers.Tests;

public sealed class ProgramTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly StringWriter output = new();
    private readonly StringWriter errors = new();

    [Fact]
    public async Task Solve_prints_one_JSON_object()
    {
        Assert.Equal(0, await RunAsync("solve", "cp-sat", folder.Write("cover.mps", Mps.Cover), "--time-limit", "30"));
        Assert.Matches("""^{"status":"optimal","objective":8,"bound":8,"nodes":\d+,"seconds":[^,]+}\s*$""", output.ToString());
    }

    [Theory]
    [InlineData("solve other x.mps", "'other'")]
    [InlineData("solve highs absent.mps", "'absent.mps'")]
    [InlineData("solve highs x.mps --gap -1", "'-1'")]
    [InlineData("race --time-limit soon", "'soon'")]
    [InlineData("race --jobs 0", "'0'")]
    [InlineData("race --peers highs,other", "'other'")]
    [InlineData("race nothing*", "'nothing*'")]
    [InlineData("race --branchcut absent", "dotnet build src/BranchCut.Cli -c Release")]
    public async Task Bad_arguments_are_quoted(string arguments, string expected)
    {
        Assert.Equal(2, await RunAsync(arguments.Split(' ')));
        Assert.Contains(expected, errors.ToString());
    }

    [SkippableFact]
    public async Task A_race_runs_us_and_then_each_peer_on_the_export()
    {
        Assert.Equal(0, await RaceAsync("""echo '{"status":"optimal","objective":8,"bound":8}'""", "highs,scip,cp-sat"));

        var rows = File.ReadLines(folder.PathOf("runs.tsv")).Skip(1).Select(row => string.Join(' ', row.Split('\t')[1..4]));
        Assert.Equal(["branchcut optimal 8", "highs optimal 8", "scip optimal 8", "cp-sat optimal 8"], rows);
        Assert.Contains("Proved, of 1: branchcut 1, peers 1", output.ToString());
        var calls = File.ReadAllLines(folder.PathOf("calls"));
        Assert.Equal("solve chance ring.csv --threads 1 --time-limit 60 --json", calls[0]);
        Assert.StartsWith("export chance ring.csv --formulation paper --output ", Assert.Single(calls[1..]));
    }

    [SkippableFact]
    public async Task A_false_proof_fails_the_race()
    {
        Assert.Equal(1, await RaceAsync("""echo noise '{"status":"optimal","objective":9,"bound":9}'""", "none"));
        Assert.Contains("CONTRADICTION cover: branchcut claims a bound of 9, but best_known has a design of 8", output.ToString());
    }

    [SkippableFact]
    public async Task A_crash_is_a_result()
    {
        Assert.Equal(0, await RaceAsync("echo 'out of memory' >&2; exit 3", "none"));
        Assert.Matches("branchcut +crashed .* exit code 3: out of memory", output.ToString());
    }

    public void Dispose()
    {
        folder.Dispose();
        output.Dispose();
        errors.Dispose();
    }

    private Task<int> RunAsync(params string[] arguments) => Program.RunAsync(arguments, output, errors);

    private Task<int> RaceAsync(string solve, string peers)
    {
        Skip.If(OperatingSystem.IsWindows(), "The stand-in for branchcut is a shell script.");
        folder.Write("cover.mps", Mps.Cover);
        var suite = folder.Write("suite.tsv", "case\targuments\tbest_known\tproved\ncover\tchance ring.csv\t8\tyes\n");
        var program = folder.Write("branchcut", $"""
            #!/bin/sh
            echo "$*" >> calls
            if [ "$1" = export ]; then cp cover.mps "$7"; else {solve}; fi
            """);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(program, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        var table = folder.PathOf("runs.tsv");
        return RunAsync("race", "--suite", suite, "--data", folder.Root, "--branchcut", program, "--peers", peers, "--output", table);
    }
}
