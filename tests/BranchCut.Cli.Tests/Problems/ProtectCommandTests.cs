namespace BranchCut.Cli.Tests;

public sealed class ProtectCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string network;
    private readonly string demands;

    public ProtectCommandTests()
    {
        network = folder.Write("network.csv", "source,target,length\nA,B,10\nB,C,20\nC,A,30\nC,D,5\n");
        demands = folder.Write("demands.csv", "source,target,value\nA,B,3\nA,C,1\n");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", 7)]
    [InlineData("--cost length", 140)]
    [InlineData("--paths 1", 7)]
    [InlineData("--conversion none", 7)]
    [InlineData("--conversion none --formulation paper", 7)]
    [InlineData("--conversion none --method heuristic", 7)]
    public void A_result_passes_verify_until_a_fiber_is_taken_out(string options, double objective)
    {
        var json = Solve($"--wavelengths 2 --json {options}").Json;
        Assert.Equal(objective, (double)json["objective"]!);
        Assert.Equal(options.Contains("none", StringComparison.Ordinal), json["design"]!["routes"]![0]!["backupWavelength"] is not null);
        Assert.Equal(options.Contains("paper", StringComparison.Ordinal), (bool?)json["matching"]?["passedAtOnce"] ?? false);
        Assert.Equal(0, Reply.To("verify {}", folder.Write("result.json", json.ToJsonString())).ExitCode);

        json["design"]!["links"]![0]!["fibers"] = 1;
        Assert.Equal(1, Reply.To("verify {}", folder.Write("result.json", json.ToJsonString())).ExitCode);
    }

    [Fact]
    public void A_request_over_a_bridge_is_infeasible()
    {
        var reply = Reply.To("solve protect {} --demands all-pairs --wavelengths 2 --json", network);
        Assert.Equal(1, reply.ExitCode);
        Assert.Equal("infeasible", (string?)reply.Json["status"]);
        Assert.Contains("the link from \"C\" to \"D\"", reply.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--wavelengths 0", "\"0\"")]
    [InlineData("--wavelengths 2.5", "\"2.5\"")]
    [InlineData("--wavelengths 99999", "\"99999\"")]
    [InlineData("--wavelengths 2 --conversion some", "\"some\"")]
    [InlineData("--wavelengths 2 --paths 2 --formulation flow", "--formulation route")]
    [InlineData("--wavelengths 2 --formulation half", "\"half\"")]
    [InlineData("--wavelengths 2 --conversion none --heuristics luck", "\"luck\"")]
    public void Bad_options_are_quoted(string options, string fragment) => Solve(options).AssertBadInput(fragment);

    [Fact]
    public void A_fraction_of_a_request_gets_its_line()
    {
        folder.Write("demands.csv", "source,target,value\nA,B,3\nA,C,1.5\n");
        Solve("--wavelengths 2").AssertBadInput("demands.csv", "3", "\"1.5\"", "whole number");
    }

    [Fact]
    public void Export_writes_max_half_and_refuses_priced_routes()
    {
        const string export = "export protect {} --demands {} --wavelengths 2 --output {}";
        var file = folder.PathOf("model.mps");
        Assert.Equal(0, Reply.To(export, network, demands, file).ExitCode);
        Assert.Equal(7, (double)Reply.To("solve mip {} --json", file).Json["objective"]!);
        Reply.To($"{export} --formulation route", network, demands, file).AssertBadInput("\"route\"");
    }

    private Reply Solve(string options) => Reply.To($"solve protect {{}} --demands {{}} {options}", network, demands);
}
