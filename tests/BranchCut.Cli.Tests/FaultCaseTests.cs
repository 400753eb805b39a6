using System.Globalization;
using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

/// <summary>Runs the rows of each cases.tsv under Faults: a command, and what it must give. "A or B" holds if either does.</summary>
public sealed class FaultCaseTests : IDisposable
{
    private static readonly string Folder = Repository.File("tests/BranchCut.Cli.Tests/Faults");

    private readonly ScratchFolder scratch = new();

    public static TheoryData<string, string, string> Cases()
    {
        var cases = new TheoryData<string, string, string>();
        foreach (var table in Directory.GetFiles(Folder, "cases.tsv", SearchOption.AllDirectories))
        {
            foreach (var cells in File.ReadLines(table).Skip(1).Select(line => line.Split('\t')))
            {
                cases.Add(Path.GetRelativePath(Folder, Path.GetDirectoryName(table)!), cells[0], cells[1]);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_its_expected_answer(string folder, string command, string expected)
    {
        var reply = Run(command, Path.Combine(Folder, folder));
        var holds = expected.Split(" or ").Any(expectation => Holds(expectation.Split(' '), reply));
        Assert.True(holds, $"Exit code {reply.ExitCode}.\n{reply.Out[..Math.Min(600, reply.Out.Length)]}\n{reply.Error}");
    }

    public void Dispose() => scratch.Dispose();

    private static Reply Run(string command, string folder)
    {
        if (command.StartsWith("solve", StringComparison.Ordinal))
        {
            command += command.Contains("--time-limit", StringComparison.Ordinal) ? "" : " --time-limit 20";
            command += " --threads 1 --json";
        }

        command += command.StartsWith("info", StringComparison.Ordinal) ? " --json" : "";

        // A memory limit counts the whole process, so each case gets its own.
        return Reply.OfProcess(command, folder);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // The table gives six digits.
    private static double Tolerance(double optimum) => 5e-6 * Math.Abs(optimum);

    private static bool IsOptimal(JsonNode result, double optimum) =>
        (string?)result["status"] == "optimal" && Math.Abs((double)result["objective"]! - optimum) <= Tolerance(optimum);

    private static bool IsSound(JsonNode result, double optimum)
    {
        var sense = (bool?)result["instance"]!["maximize"] == true ? -1 : 1;
        var isBoundFalse = sense * ((double?)result["bound"] - optimum) > Tolerance(optimum);
        var isDesignFalse = sense * (optimum - (double?)result["objective"]) > Tolerance(optimum);
        return !isBoundFalse && !isDesignFalse && ((string?)result["status"] is "feasible" or "unknown" || IsOptimal(result, optimum));
    }

    // Speed is not asserted, only that a limit or a proof ended the run.
    private static bool HasEnded(JsonNode result) =>
        (string?)result["stopReason"] is "time-limit" or "memory-limit" || (string?)result["status"] is "optimal" or "infeasible";

    private bool Holds(string[] expectation, Reply reply)
    {
        var result = reply is { ExitCode: 0 or 1, Out: ['{', ..] } ? reply.Json : null;
        return expectation switch
        {
            ["optimal", var value] => result is not null && IsOptimal(result, Number(value)) && IsVerified(reply),
            ["sound", var value] => result is not null && IsSound(result, Number(value)),
            ["infeasible"] => (string?)result?["status"] == "infeasible",
            ["verified"] => IsVerified(reply),
            ["says", .. var words] =>
                $"{reply.Error}{result?["notes"]}".Contains(string.Join(' ', words), StringComparison.OrdinalIgnoreCase),
            ["size", var nodes, var links] => $"{result?["nodes"]} {result?["links"]}" == $"{nodes} {links}",
            ["within", _] => result is not null ? HasEnded(result) : reply.ExitCode == 2 && reply.Error.Contains("error: "),
            ["rejected"] => reply.ExitCode == 1 && reply.Out.StartsWith("rejected", StringComparison.Ordinal),
            _ => throw new ArgumentException($"Unknown expectation \"{string.Join(' ', expectation)}\".", nameof(expectation)),
        };
    }

    private bool IsVerified(Reply reply) =>
        reply.ExitCode == 0 && Reply.To("verify {}", scratch.Write("result.json", reply.Out)).ExitCode == 0;
}
