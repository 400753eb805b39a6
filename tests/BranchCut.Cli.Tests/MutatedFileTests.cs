using System.Text;
using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

/// <summary>Damages valid side files, models and results with a seed. The tool must answer or refuse, and never crash.</summary>
public sealed class MutatedFileTests : IDisposable
{
    private const string Model = """
        NAME sample
        OBJSENSE
            MAX
        ROWS
         N cost
         L cap
         E tie
        COLUMNS
         M 'MARKER' 'INTORG'
         x cost 3 cap 2
         M 'MARKER' 'INTEND'
         y cost 1.5 tie 1
         z cap 1 tie -1
        RHS
         rhs cap 7 cost 2
        RANGES
         range cap 4
        BOUNDS
         UP bound x 3
         SC bound y 5
         FR bound z
        ENDATA
        """;

    private static readonly string[] Insertions =
        ["\"", ",", ";", "\n", "#", "-", "%", " ", ">", "*", "$", "1e999", "1e28", "99999999999", "nan", "é", "A", "0"];

    private static readonly string[] Values = ["null", "-1", "0", "7", "0.5", "1e308", "2147483647", "\"\"", "\"A\"", "[]", "{}", "true"];

    private readonly ScratchFolder scratch = new();
    private readonly Random random = new(22);

    [Theory]
    [InlineData("robust", "--equipment", "setting,value,unit,from,to\namplifier-spacing,50,mi\nmax-fibers,2,,A,B\n")]
    [InlineData("robust --uncertainty hose", "--hose-bounds", "node;bound\nA;1,5\nB;20\n")]
    [InlineData("conflict --wavelengths 4", "--installed", "from to fibres\nA B 1\nB C 2\n")]
    [InlineData("chance --alpha 0.1 --method saa", "--scenarios", "B>C,A>B,weight\n1,0,1\n0,1,2\n")]
    public void A_mutated_side_file_is_read_or_refused(string problem, string option, string text)
    {
        var network = scratch.Write("net.csv", "source,target,length\nA,B,100\nB,C,100\nC,A,100\n");
        var demands = scratch.Write("demands.csv", "source,target,value\nA,B,1\nB,C,1\n");
        var line = $"export {problem} {{}} --demands {{}} {option} {{}} --output {{}}";
        AssertOrderly(text, Mutate, file => Reply.To(line, network, demands, file, scratch.PathOf("model.lp")));
    }

    [Fact]
    public void A_mutated_model_is_read_or_refused() =>
        AssertOrderly(Model + "\n", Mutate, file => Reply.To("solve mip {} --threads 1 --node-limit 5", file), trials: 500);

    [Theory]
    [InlineData("chance")]
    [InlineData("saa")]
    [InlineData("robust")]
    [InlineData("protect")]
    [InlineData("rwa")]
    [InlineData("conflict")]
    [InlineData("mip")]
    public void A_mutated_result_is_judged_or_refused(string problem)
    {
        var text = File.ReadAllText(Repository.File($"tests/BranchCut.Experiments.Tests/Stored/format-1/{problem}.json"));
        AssertOrderly(text, valid => random.Next(5) == 0 ? Mutate(valid) : ReplaceValue(valid), file => Reply.To("verify {}", file));
    }

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        var children = node is JsonObject members ? members.Select(member => member.Value) : node as JsonArray ?? [];
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    private void AssertOrderly(string valid, Func<string, string> mutate, Func<string, Reply> run, int trials = 200)
    {
        var untouched = run(scratch.Write("file", valid));
        Assert.True(untouched.ExitCode == 0, untouched.Error);
        for (var trial = 0; trial < trials; trial++)
        {
            var text = mutate(valid);
            var reply = run(scratch.Write("file", text));
            Assert.True(reply.ExitCode is 0 or 1 or 2, $"{reply.Error}\n{text}");
        }
    }

    private string Mutate(string valid)
    {
        var text = new StringBuilder(valid);
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var start = random.Next(text.Length + 1);
            var length = Math.Min(text.Length - start, random.Next(12));
            _ = random.Next(4) switch
            {
                0 => text.Remove(start, length),
                1 => text.Insert(start, text.ToString(start, length)),
                _ => text.Insert(start, Insertions[random.Next(Insertions.Length)]),
            };
        }

        return text.ToString();
    }

    // Most changes to the text stop at the JSON parser. This one reaches the readers and the verifiers behind it.
    private string ReplaceValue(string valid)
    {
        var root = JsonNode.Parse(valid)!;
        var nodes = Descendants(root).ToList();
        nodes[random.Next(nodes.Count)].ReplaceWith(JsonNode.Parse(Values[random.Next(Values.Length)]));
        return root.ToJsonString();
    }
}
