namespace BranchCut.Cli.Tests;

public sealed class RobustCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string instance;

    public RobustCommandTests()
    {
        var network = folder.Write("net.csv", "source,target,length\nA,B,500\nB,C,500\nA,C,1200\n");
        instance = $"{network} --demands {folder.Write("demands.csv", "source,target,value\nA,C,9000\nA,B,9000\n")}";
    }

    [Fact]
    public void Equipment_hose_bounds_and_scales_reach_the_design_and_its_file()
    {
        var equipment = folder.Write(
            "equipment.csv", "setting,value,source,target\nTerminal price,0,,\nregenerator_price,0,,\nmax-fibers,0,C,B\n");
        var bounds = folder.Write("hose.csv", "node,bound\nA,5000\n");
        var json = Reply.To(
            $"solve robust {instance} --uncertainty hose --hose-bounds {{}} --equipment {{}} "
                + "--demand-scale 4 --distance-scale 0.5 --json --output {}",
            bounds, equipment, folder.PathOf("r.json")).Json;
        Assert.Equal([2, 0, 2], json["design"]!["links"]!.AsArray().Select(link => (int)link!["fibers"]!));
        Assert.Equal(2 * (3 + 7) * 500_000, (double)json["equipment"]!["amplifiers"]!["cost"]!);
        Assert.Equal(0, Reply.To("verify {}", folder.PathOf("r.json")).ExitCode);
    }

    [Fact]
    public void Every_analysis_runs_from_the_command_line()
    {
        var result = folder.PathOf("r.json");
        var scenarios = folder.Write("scenarios.csv", "weight,A>C,A>B\n1,9000,9000\n1,12000,9000\n");
        Assert.Equal(0, Reply.To($"solve robust {instance} --output {{}}", result).ExitCode);
        Assert.Equal(
            3000.0 * 3000 / 2, (double)Reply.To("analyze regret {} --scenarios {} --json", result, scenarios).Json["regret"]!, 1.0);
        Assert.Equal(2, Reply.To("analyze price {} --samples 2 --json", result).Json["scenarios"]!.AsArray().Count);
        Assert.Equal(
            0,
            (double)Reply.To("analyze baseline {} --scenarios {} --cost-limit 1e9 --json", result, scenarios).Json["baselineRegret"]!,
            10.0);
        Assert.Matches(
            @"budget +status +cost +bound +regret\n0 +optimal",
            Reply.To($"analyze sweep {instance} --budgets 0,2").Out.ReplaceLineEndings("\n"));
    }

    [SkippableFact]
    public void Monthly_matrices_give_a_verified_design()
    {
        var reply = Reply.To(
            "solve robust {} --matrices {} --uncertainty hose --demand-scale 50 --node-limit 0 --threads 1 --json",
            Repository.PublicFile("sndlib/germany50.txt"), Repository.PublicFile("sndlib/germany50-monthly"));
        Assert.Equal("feasible", (string?)reply.Json["status"]);
        Assert.Contains("from 14 matrices", reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_network_without_lengths_is_told_how_to_get_them() =>
        Reply.To("solve robust ring7 --demands all-pairs").AssertBadInput("--default-length");

    [Theory]
    [InlineData("--equipment", "setting,value\nlaser-price,3\n", "file.csv:2: unknown setting \"laser-price\"")]
    [InlineData("--equipment", "setting,value\namplifier-spacing,0\n", "file.csv:2: amplifier-spacing must lie")]
    [InlineData("--equipment", "setting,value\nmax-fibers,2\nmax-fibers,3\n", "file.csv:3: \"max-fibers\" is set twice")]
    [InlineData("--equipment", "setting,value\nmax-fibers,2.5\n", "\"2.5\"")]
    [InlineData("--hose-bounds", "node,bound\nA,1\nX,2\n", "file.csv:3: unknown node \"X\"")]
    [InlineData("--hose-bounds", "node,bound\nA,-1\n", "file.csv:2: the bound \"-1\" is negative")]
    public void A_bad_file_gets_its_line_and_cause(string option, string text, string message) =>
        Reply.To($"solve robust {instance} --uncertainty hose {option} {{}}", folder.Write("file.csv", text)).AssertBadInput(message);

    [Theory]
    [InlineData("--budget 3", "--uncertainty interval")]
    [InlineData("--uncertainty interval --budget -1", "\"-1\"")]
    [InlineData("--formulation hose-cuts", "needs hose uncertainty")]
    [InlineData("--demand-scale 0", "\"0\"")]
    public void A_bad_option_gets_its_cause(string options, string fragment) =>
        Reply.To($"solve robust {instance} {options}").AssertBadInput(fragment);

    [Fact]
    public void A_root_that_is_stopped_early_gives_no_negative_bound()
    {
        var result = Reply.To(
            "solve robust europe28 --demands europe28.ds3 --uncertainty hose --formulation paper --threads 1 --time-limit 2 --json").Json;
        var history = result["statistics"]!["history"]!.AsArray();
        Assert.All([result, .. history], point => Assert.False((double?)point!["bound"] < 0));
    }

    public void Dispose() => folder.Dispose();
}
