using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

public class ChanceCommandTests
{
    private const string Ring = "chance ring7 --demands all-pairs --load 0.5 --alpha 0.01";

    [Fact]
    public void The_result_file_has_the_promised_fields()
    {
        var reply = Reply.To($"solve {Ring} --json --threads 1");
        var json = reply.Json;
        Assert.Equal(0, reply.ExitCode);
        Assert.Equal(
            "1 chance optimal 78 78 0",
            string.Join(' ', "format problem status objective bound gap".Split(' ').Select(name => json[name])));
        Assert.Equal(78, json["design"]!["links"]!.AsArray().Sum(link => (int)link!["wavelengths"]!));
        Assert.Equal(42, json["design"]!["routes"]!.AsArray().Sum(route => (int)route!["amount"]!));
        Assert.Contains("incumbent 78", reply.Error, StringComparison.Ordinal);
        Assert.Contains(json["statistics"]!["plugins"]!.AsArray(), plugin => (string?)plugin!["name"] == "polymatroid");
    }

    [Fact]
    public void A_sample_is_saved_solved_verified_and_validated()
    {
        using var folder = new ScratchFolder();
        var (sample, result) = (folder.PathOf("sample.csv"), folder.PathOf("result.json"));
        const string options = "--method saa --gamma 0 --threads 1 --json";
        var drawn = Reply.To($"solve {Ring} {options} --samples 30 --save-scenarios {{}} --output {{}}", sample, result).Json;
        var read = Reply.To($"solve chance ring7 --demands all-pairs --alpha 0.01 {options} --scenarios {{}}", sample);
        Assert.Equal((int)drawn["objective"]!, (int)read.Json["objective"]!);
        Assert.Contains("frequency in the scenarios", read.Error, StringComparison.Ordinal);
        Assert.Equal((int)drawn["repaired"]!["objective"]!, drawn["repaired"]!["links"]!.AsArray().Sum(link => (int)link!["wavelengths"]!));
        Assert.Equal(0, Reply.To("verify {}", result).ExitCode);
        Assert.Equal(0, (int)Reply.To("validate {} --scenarios {} --json", result, sample).Json["worst"]!["overflows"]!);
        Assert.InRange((double)Reply.To("validate {} --repaired --json", result).Json["worst"]!["lower"]!, 0, 0.01);

        drawn["repaired"]!["links"] = new JsonArray();
        Assert.Contains(
            "In the repaired design", Reply.To("verify {}", folder.Write("bad.json", drawn.ToJsonString())).Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Table_3_is_one_command() => Assert.Equal("10592", Reply.To("sample-size ring9 --alpha 0.01").Out.Trim());

    [Fact]
    public void Parallel_links_and_repeated_pairs_survive_the_result_file()
    {
        using var folder = new ScratchFolder();
        var network = folder.Write("net.csv", "source,target,length\nA,B,1\nA,B,2\nB,Zürich,3\n");
        var demands = folder.Write("demands.csv", "source,target,value,load\nA,Zürich,3,0.004\nA,Zürich,1,0.003\n");
        Assert.Equal(1, (int)Reply.To("solve chance {} --demands {} --alpha 0.01 --json --output {}", network, demands,
            folder.PathOf("r.json")).Json["objective"]!);
        Assert.Equal(0, Reply.To("verify {}", folder.PathOf("r.json")).ExitCode);
    }

    [Fact]
    public void A_demand_without_a_path_is_infeasible()
    {
        using var folder = new ScratchFolder();
        var reply = Reply.To(
            "solve chance {} --demands all-pairs --load 0.1 --alpha 0.01 --json", folder.Write("net.csv", "source,target\nA,B\nC,D\n"));
        Assert.Equal(1, reply.ExitCode);
        Assert.Equal("infeasible", (string?)reply.Json["status"]);
        Assert.Null(reply.Json["objective"]);
        Assert.Contains("\"A\" to \"C\"", reply.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--alpha 1.5 --load 0.1", "\"1.5\"")]
    [InlineData("--alpha 0,01 --load 0.1", "\"0,01\"")]
    [InlineData("--alpha 1e-40 --load 0.1", "\"1e-40\"")]
    [InlineData("--alpha 0.01 --load -0.1", "\"-0.1\"")]
    [InlineData("--alpha 0.01", "has no load")]
    [InlineData("--load 0.1", "--alpha")]
    [InlineData("--alpha 0.01 --load 0.1 --method guess", "\"guess\"")]
    [InlineData("--alpha 0.01 --load 0.1 --branching best", "\"best\"")]
    [InlineData("--alpha 0.01 --load 0.1 --method shortest-path --node-selection nice", "\"nice\"")]
    [InlineData("--alpha 0.01 --load 0.1 --separators cutset,magic", "\"magic\"")]
    [InlineData("--alpha 0.01 --load 0.1 --formulation big-m", "\"big-m\"")]
    [InlineData("--alpha 0.01 --load 0.1 --samples 10", "--method saa")]
    [InlineData("--alpha 0.01 --load 0.1 --method saa --samples 0", "\"0\"")]
    [InlineData("--alpha 0.01 --load 0.1 --method saa --gamma 1", "\"1\"")]
    [InlineData("--alpha 0.01 --load 0.1 --threads 0", "\"0\"")]
    [InlineData("--alpha 0.01 --load 0.1 --time-limit soon", "\"soon\"")]
    [InlineData("--alpha 0.01 --load 0.1 --fast", "\"--fast\"")]
    [InlineData("--alpha 0.01 --load 0.1 --output /no/such/folder/r.json", "cannot write")]
    public void Bad_input_gets_its_cause(string options, string fragment) =>
        Reply.To($"solve chance ring7 --demands all-pairs {options}").AssertBadInput(fragment);
}
