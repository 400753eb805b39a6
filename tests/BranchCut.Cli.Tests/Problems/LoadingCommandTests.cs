namespace BranchCut.Cli.Tests;

public sealed class LoadingCommandTests : IDisposable
{
    // North and South are parallel. Under U-U-M-N the 25 units between A and C take South's 5 installed, two modules on North, and
    // one on East: 2 * 3 + 20.
    private const string Network = """
        ?SNDlib native format; type: network; version: 1.0
        NODES (
          A ( 0 0 )
          B ( 1 1 )
          C ( 2 0 )
        )
        LINKS (
          North ( A B ) 0 0 0 7 ( 10 3 )
          South ( A B ) 5 0 0 0 ( 10 4 40 9 )
          East ( B C ) 0 0 0 0 ( 10 9 40 20 )
          Direct ( C A ) 0 0 0 0 ( 40 100 )
        )
        DEMANDS (
          Out ( A C ) 1 15 1
          Back ( C A ) 2 5 UNLIMITED
        )

        """;

    private readonly ScratchFolder folder = new();
    private readonly string network;
    private readonly string result;

    public LoadingCommandTests()
    {
        network = folder.Write("net.txt", Network);
        result = folder.PathOf("result.json");
    }

    [Theory]
    [InlineData("U-U-M-N-C-A-N-N", 26)]
    [InlineData("D-B-M-N-C-A-N-N", 21)]
    [InlineData("D-D-M-N-C-A-N-N", 121)]
    [InlineData("U-U-E-N-C-A-N-N", 27)]
    [InlineData("U-U-M-Y-C-A-N-N", 28)]
    [InlineData("U-U-M-N-S-A-N-N", 27)]
    [InlineData("U-U-M-N-C-A-Y-N", 100)]
    public void A_model_is_solved_verified_reported_and_exported(string letters, double optimum)
    {
        var json = Solve(letters).Json;
        Assert.Equal($"optimal {optimum}", $"{json["status"]} {json["objective"]}");
        Assert.Equal(0, Reply.To("verify {}", result).ExitCode);
        Assert.All(
            ["Network loading", $"model {letters}", "The verifier accepts"],
            text => Assert.Contains(text, Page(), StringComparison.Ordinal));

        var model = folder.PathOf("model.mps");
        Assert.Equal(0, Reply.To($"export loading {{}} --model {letters} --output {{}}", network, model).ExitCode);
        Assert.Equal(optimum, (double)Reply.To("solve mip {} --threads 1 --json", model).Json["objective"]!, 1e-6);
    }

    [Fact]
    public void A_report_tells_parallel_links_apart_by_their_ids()
    {
        Solve("U-U-M-N-S-A-N-N");
        Reply.To("report {} --output {} --figures {}", result, folder.PathOf("page.html"), folder.PathOf("parts"));
        string[] Rows(string table) => File.ReadAllLines(folder.PathOf($"parts/{table}.csv"))[1..];

        Assert.Equal(["A – B (North),10,3,1,3", "A – B (South),10,4,1,4", "B – C (East),40,20,1,20"], Rows("modules"));
        Assert.Equal(["Out,A,C,15,\"South, East\"", "Back,C,A,10,\"East, North\""], Rows("routes"));
        Assert.Equal("A – B (South),5,15,15,100,4", Rows("links")[1]);
        Assert.Contains("25 / 40", File.ReadAllText(folder.PathOf("parts/network.svg")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("U-U-L-N-C-A-N-N", "\"L\" (linear capacities) is not supported in place 3")]
    [InlineData("U-U-S-N-C-A-N-N", "\"S\" (single modular capacities) is not supported in place 3")]
    [InlineData("U-U-M-N-I-A-N-N", "\"I\" (routing in whole units) is not supported in place 5")]
    [InlineData("U-U-M-N-C-E-N-N", "\"E\" (listed paths) is not supported in place 6")]
    [InlineData("U-U-M-N-C-A-N-P", "\"P\" (dedicated protection) is not supported in place 8")]
    [InlineData("U-U-M-N-C-A-N-S", "\"S\" (shared protection) is not supported in place 8")]
    [InlineData("U-U-M-N-C-A-N-U", "\"U\" (restoration) is not supported in place 8")]
    [InlineData("X-U-M-N-C-A-N-N", "\"X\" is unknown in place 1")]
    [InlineData("U-U-M", "eight letters")]
    public void Any_other_letter_is_refused_by_name(string letters, string message) => Solve(letters).AssertBadInput(message);

    [Theory]
    [InlineData("objective", "26", "objective is 26")]
    [InlineData("bound", "28", "refuted")]
    [InlineData("equipment", "{}", "no figure of loading")]
    [InlineData("instance.model", "\"U-B-M-N-S-A-N-N\"", "not one of the model U-B-M-N-S-A-N-N")]
    [InlineData("design.links.2.modules", "[]", "carries 25, and has a capacity of 0")]
    [InlineData("design.links.2.modules.0.capacity", "50", "cannot have 1 modules of the capacity 50")]
    [InlineData("design.links.2.modules.0.count", "0.7", "cannot have 0.7 modules")]
    [InlineData("design.links.2.load", "1", "load is 1")]
    [InlineData("design.links.1.id", "\"North\"", "listed twice")]
    [InlineData("design.routes.0.amount", "14", "carry 14, not 15")]
    [InlineData("design.routes.0.demand", "\"Round\"", "no demand \"Round\"")]
    [InlineData("design.routes.0.links", "[\"North\", \"East\"]", "carries 25, and has a capacity of 10")]
    [InlineData("design.routes.0.links", "[\"West\"]", "no link \"West\"")]
    [InlineData("design.routes.0.links", "[\"East\"]", "A route from \"A\" to \"C\"")]
    [InlineData("design.routes.0.links", "[]", "A route from \"A\" to \"C\"")]
    public void A_changed_result_is_rejected_and_reported_as_such(string place, string json, string fault)
    {
        Solve("U-U-M-N-S-A-N-N");
        ResultEdits.Set(result, place, json);
        var reply = Reply.To("verify {}", result);
        Assert.Equal(1, reply.ExitCode);
        Assert.Contains(fault, reply.Out, StringComparison.Ordinal);
        Assert.Contains("The verifier rejects", Page(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_result_without_a_design_is_reported()
    {
        folder.Write("net.txt", Network.Replace("1 15 1", "1 500 1", StringComparison.Ordinal));
        Assert.Equal(1, Solve("U-U-E-N-C-A-N-N").ExitCode);
        Assert.Contains("the problem is infeasible", Page(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_campaign_runs_it()
    {
        var campaign = folder.Write("campaign.toml", """
            time-limit = 20
            [cases]
            small = { solve = "loading net.txt --model D-D-M-N-C-A-N-N", best-known = 121, proved = true }
            [settings.ours]
            """);
        Assert.Equal(0, Reply.To("bench {} --output {}", campaign, folder.PathOf("out")).ExitCode);
        Assert.Contains("objective is 121", Reply.To("verify {}", folder.PathOf("out/runs/small/ours/1/result.json")).Out);
        Assert.Equal(0, Reply.To("report {} --output {}", folder.PathOf("out"), folder.PathOf("page.html")).ExitCode);
        Assert.Contains(">121<", File.ReadAllText(folder.PathOf("page.html")), StringComparison.Ordinal);
    }

    public void Dispose() => folder.Dispose();

    private Reply Solve(string letters) =>
        Reply.To($"solve loading {{}} --model {letters} --threads 1 --json --output {{}}", network, result);

    private string Page()
    {
        var reply = Reply.To("report {} --output {}", result, folder.PathOf("page.html"));
        Assert.True(reply.ExitCode == 0, reply.Error);
        return File.ReadAllText(folder.PathOf("page.html"));
    }
}
