using BranchCut.Optical;

namespace BranchCut.Cli.Tests;

public sealed class ChassisProblemTests : IDisposable
{
    private static readonly string Library = typeof(ChassisProblem).Assembly.Location;

    private readonly ScratchFolder folder = new();
    private readonly string network;
    private readonly string demands;
    private readonly string result;

    public ChassisProblemTests()
    {
        network = folder.Write("net.csv", "source,target,length\nA,H,100\nB,H,100\nC,H,100\nD,H,100\nA,B,700\nC,D,900\n");
        demands = folder.Write("demands.csv", "source,target,value\nA,B,400\nC,D,400\n");
        result = folder.PathOf("result.json");
    }

    // Through the hub a demand costs 2 * 1600. Directly, that from A to B costs 4 * 1200, or 2200 within the reach.
    [Theory]
    [InlineData("", 6400)]
    [InlineData("--chassis 800", 8000)]
    [InlineData("--chassis 800 --formulation paths", 8000)]
    [InlineData("--chassis 800 --formulation arc-flow", 8000)]
    [InlineData("--chassis 800 --reach 700", 5400)]
    public void The_manuals_problem_is_solved_verified_and_reported(string options, double optimum)
    {
        var json = Solve(options).Json;
        Assert.Equal($"chassis optimal {optimum}", $"{json["problem"]} {json["status"]} {json["objective"]}");
        Assert.Contains($"accepted: the design is feasible, and its objective is {optimum}", Verify().Out, StringComparison.Ordinal);

        Assert.Equal(0, Reply.To("report {} --output {} --plugin {}", result, folder.PathOf("page.html"), Library).ExitCode);
        var page = File.ReadAllText(folder.PathOf("page.html"));
        Assert.All(
            ["Lines between routers of limited size", "Objective (dollars)", "The verifier accepts", "400 / 400", "Modules"],
            text => Assert.Contains(text, page, StringComparison.Ordinal));
    }

    [Fact]
    public void Its_own_rows_can_leave_no_design() => Assert.Equal("infeasible", (string?)Solve("--chassis 300").Json["status"]);

    [Fact]
    public void Its_export_has_its_own_rows()
    {
        var model = folder.PathOf("model.mps");
        Assert.Equal(0, Reply.To("export chassis {} --demands {} --chassis 800 --output {} --plugin {}", network, demands, model, Library)
            .ExitCode);
        Assert.Equal(8000, (double)Reply.To("solve mip {} --threads 1 --json", model).Json["objective"]!, 1e-6);
    }

    [Fact]
    public void It_is_listed_and_has_help()
    {
        Assert.Contains("chassis --formulation capacities", Reply.To("list --plugin {}", Library).Out, StringComparison.Ordinal);
        Assert.Contains("Default: 3200.", Reply.To("solve chassis --help {}", $"--plugin={Library}").Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("input.options.--chassis", "\"800\"", "The router at H has 1600 Gb/s")]
    [InlineData("input.options.--reach", "\"50\"", "not the one that chassis poses")]
    [InlineData("input.demands.0.value", "500", "not the one that chassis poses")]
    [InlineData("instance.links.5.modules", "[]", "not the one that chassis poses")]
    [InlineData("design.links.0.modules", "[]", "has a capacity of 0")]
    public void A_changed_result_is_rejected(string place, string json, string fault)
    {
        Solve("");
        ResultEdits.Set(result, place, json);
        var reply = Verify();
        Assert.Equal(1, reply.ExitCode);
        Assert.Contains(fault, reply.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Its_result_is_refused_without_its_library()
    {
        Solve("");
        string[] message = ["result.json", "unknown problem \"chassis\"", "--plugin", "BranchCut.Cli.Tests.dll"];
        Reply.To("verify {}", result).AssertBadInput(message);
        Reply.To("report {} --output {}", result, folder.PathOf("page.html")).AssertBadInput(message);
        Assert.Equal(6400, ResultVerifier.Verify(result, [new ChassisProblem()]).Objective);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        Solve("--reach far").AssertBadInput("--reach must be a number from 0 to 100000, not \"far\"");
        Solve("--chassis -1").AssertBadInput("--chassis", "\"-1\"");
        Reply.To("solve chassis ring7 --demands all-pairs").AssertBadInput("\"chassis\"");
        Reply.To("solve chassis ring7 --plugin").AssertBadInput("--help");
    }

    [Fact]
    public void A_campaign_runs_it_and_checks_its_options_first()
    {
        Reply Bench(string options)
        {
            var campaign = folder.Write("campaign.toml", $"""
                time-limit = 20
                [cases]
                hub = "chassis net.csv --demands demands.csv {options}"
                [settings.ours]
                plugin = '{Path.GetRelativePath(folder.Root, Library)}'
                """);
            return Reply.To("bench {} --output {}", campaign, folder.PathOf("runs"));
        }

        Bench("--chasis 800").AssertBadInput("campaign.toml", "\"--chasis\"");
        Assert.Equal(0, Bench("--chassis 800").ExitCode);
        Assert.Equal(8000, ResultVerifier.Verify(folder.PathOf("runs/runs/hub/ours/1/result.json"), [new ChassisProblem()]).Objective);
        Assert.Matches("8,?000", File.ReadAllText(folder.PathOf("runs/index.html")));
    }

    public void Dispose() => folder.Dispose();

    private Reply Solve(string options) => Reply.To(
        $"solve chassis {{}} --demands {{}} {options} --threads 1 --json --output {{}} --plugin {{}}", network, demands, result, Library);

    private Reply Verify() => Reply.To("verify {} --plugin {}", result, Library);
}
