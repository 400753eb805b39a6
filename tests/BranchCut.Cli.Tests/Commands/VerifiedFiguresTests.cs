using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace BranchCut.Cli.Tests;

/// <summary>Edits a result's figures one at a time, so that a new figure without a check fails here.</summary>
public sealed class VerifiedFiguresTests : IDisposable
{
    private const string Saa = "chance {} --load 0.5 --alpha 0.1 --method saa --samples 20";
    private const string Rwa = "rwa {} --wavelengths 1";
    private const string Conflict = "conflict {} --wavelengths 2 --conflict-constraints none";

    // The problem as it was posed, the record of the run, and the choices of a design, of which another may be as good.
    private const string NoFigure = @"^\$\.(format|nodes|seconds|instance|settings|statistics|host)\b"
        + @"|metrics\.(?!used)|assignment\.work|[wW]avelength$|converted";

    private readonly ScratchFolder folder = new();

    [Theory]
    [InlineData("chance {} --load 0.5 --alpha 0.3", "blocking")]
    [InlineData(Saa, "worstBlocking")]
    [InlineData("robust {} --uncertainty hose", "equipment.amplifiers.cost")]
    [InlineData("protect ring7 --demands all-pairs --wavelengths 4 --paths 1", "gap")]
    [InlineData(Rwa, "blockingProbability")]
    [InlineData("rwa {} --method lp-piecewise --paths 1", "usedWavelengths")]
    [InlineData(Conflict, "assignment.conflicts[0].bound")]
    public void Every_figure_is_recomputed(string problem, string example)
    {
        var result = Solve(problem);
        Assert.Equal(0, Verify(result).ExitCode);
        var figures = Numbers(result).Where(number => !Regex.IsMatch(number.GetPath(), NoFigure)).ToList();
        Assert.Contains(figures, figure => figure.GetPath().EndsWith(example, StringComparison.Ordinal));
        Assert.All(figures.ConvertAll(figure => figure.GetPath()), path =>
        {
            var edited = result.DeepClone();
            var figure = Numbers(edited).First(number => number.GetPath() == path);
            figure.ReplaceWith((double)figure + 1);
            Assert.Equal(1, Verify(edited).ExitCode);
        });
    }

    [Theory]
    [InlineData(Conflict, "assignment.status", "\"feasible\"", "assignment.status is feasible")]
    [InlineData(Conflict, "assignment.conflicts", "[]", "1 at \"Hub\"")]
    [InlineData(Rwa, "status", "\"infeasible\"", "does not fit")]
    [InlineData(Rwa, "bound", "null", "does not fit")]
    [InlineData(Rwa, "equipment", """{"regenerators":{"count":7}}""", "no figure of rwa")]
    [InlineData(Rwa, "statistics.history", """[{"bound":99}]""", "history[0], 99, is refuted")]
    [InlineData(Rwa, "statistics.history", """[{"objective":-1}]""", "beats the file's best")]
    [InlineData(Rwa, "plugins", """{"changedModel":true,"designCost":99}""", "designCost is 99")]
    [InlineData(Saa, "method", "\"exact\"", "rejected")]
    [InlineData("mip {}", "instance.maximize", "false", "not the sense of its model")]
    [InlineData("mip {}", "bound", "5", "refuted")]
    [InlineData("mip {}", "design.variables", """[{"index":0,"name":"1s","value":2}]""", "name is 1s")]
    [InlineData("mip {}", "design.variables", """[{"index":0,"value":9},{"index":0,"value":2}]""", "listed twice")]
    public void A_false_claim_is_named(string problem, string path, string value, string message)
    {
        var result = Solve(problem);
        Assert.Equal(0, Verify(result).ExitCode);
        var names = path.Split('.');
        names[..^1].Aggregate(result, (node, name) => node[name]!)[names[^1]] = JsonNode.Parse(value);
        var reply = Verify(result);
        Assert.Equal(1, reply.ExitCode);
        Assert.Contains(message, reply.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public void A_plugins_objective_may_differ_from_the_designs_cost(bool changedModel, int exitCode)
    {
        var result = Solve(Rwa);
        result["plugins"] = new JsonObject { ["changedModel"] = changedModel, ["designCost"] = (double)result["objective"]! };
        result["objective"] = 50;
        result["bound"] = 50;
        result["statistics"] = null;
        Assert.Equal(exitCode, Verify(result).ExitCode);
    }

    public void Dispose() => folder.Dispose();

    private static IEnumerable<JsonNode> Numbers(JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Numbers(field.Value)),
        JsonArray items => items.Take(2).SelectMany(Numbers),
        _ => node?.GetValueKind() == JsonValueKind.Number ? [node] : [],
    };

    private JsonNode Solve(string problem)
    {
        if (problem == "mip {}")
        {
            const string model = "OBJSENSE MAX\nROWS\n N gain\nCOLUMNS\n 1st[ä] gain 3\nBOUNDS\n UP b 1st[ä] 2\nENDATA\n";
            return Reply.To("solve mip {} --json", folder.Write("max.mps", model)).Json;
        }

        return Reply.To(
            $"solve {problem.Replace("{}", "{} --demands {}")} --threads 1 --json",
            folder.Write("star.csv", "source,target,length\nHub,A,100\nHub,B,700\nHub,C,300\n"),
            folder.Write("demands.csv", "source,target,value\nA,B,1\nB,C,1\nA,C,1\n")).Json;
    }

    private Reply Verify(JsonNode result) => Reply.To("verify {}", folder.Write("result.json", result.ToJsonString()));
}
