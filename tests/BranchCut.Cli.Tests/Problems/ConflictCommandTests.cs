namespace BranchCut.Cli.Tests;

public sealed class ConflictCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string star;

    public ConflictCommandTests()
    {
        var network = folder.Write("net.csv", "source,target,length\nHub,A,10\nHub,B,20\nHub,C,30\n");
        star = $"conflict {network} --demands {folder.Write("demands.csv", "source,target,value\nA,B,1\nB,C,1\nA,C,1\n")} --wavelengths 2";
    }

    [Fact]
    public void A_blocked_lightpath_is_null_counted_explained_and_verified()
    {
        var json = Reply.To($"solve {star} --conflict-constraints none --json --output {{}}", folder.PathOf("r.json")).Json;
        var blocked = Assert.Single(json["design"]!["routes"]!.AsArray(), route => route!["wavelength"] is null)!;
        Assert.Equal([60, 1, 2], new[] { json["objective"], json["blocked"], json["assignment"]!["bound"] }.Select(value => (int)value!));
        Assert.Equal("Hub", (string?)blocked["converters"]![0]);
        Assert.Equal("Hub", (string?)json["assignment"]!["conflicts"]![0]!["node"]);
        Assert.Equal(0, Reply.To("verify {}", folder.PathOf("r.json")).ExitCode);

        json["blocked"] = 0;
        Assert.Equal(1, Reply.To("verify {}", folder.Write("bad.json", json.ToJsonString())).ExitCode);
    }

    [Theory]
    [InlineData(2, 0, "optimal")]
    [InlineData(1, 1, "infeasible")]
    public void Installed_fibers_leave_only_the_routing(int fibers, int exitCode, string status)
    {
        var reply = Reply.To(
            $"solve {star} --installed {{}} --json",
            folder.Write("fibers.csv", $"source,target,fibers\nA,Hub,{fibers}\nHub,B,1\nHub,C,1\n"));
        Assert.Equal(exitCode, reply.ExitCode);
        Assert.Equal(status, (string?)reply.Json["status"]);
        Assert.Equal(exitCode == 0 ? 120 : null, (int?)reply.Json["objective"]);
    }

    [Theory]
    [InlineData("A,B,1", "fibers.csv:2: there is no link")]
    [InlineData("A,Hub,1\nHub,A,1", "fibers.csv:3: there is no further link")]
    [InlineData("A,Hub,1.5", "\"1.5\"")]
    public void A_bad_file_of_fibers_gets_its_line_and_cause(string rows, string message) =>
        Reply.To($"solve {star} --installed {{}}", folder.Write("fibers.csv", $"source,target,fibers\n{rows}\n")).AssertBadInput(message);

    [Fact]
    public void The_exported_model_is_stage_one()
    {
        Assert.Equal(0, Reply.To($"export {star} --output {{}}", folder.PathOf("m.mps")).ExitCode);
        Assert.Equal(70, (int)Reply.To("solve mip {} --json", folder.PathOf("m.mps")).Json["objective"]!);
    }

    public void Dispose() => folder.Dispose();
}
