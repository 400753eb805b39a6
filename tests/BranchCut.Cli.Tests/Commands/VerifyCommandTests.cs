using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

public class VerifyCommandTests
{
    private static readonly string Result = Reply.To("solve chance ring7 --demands all-pairs --load 0.5 --alpha 0.01 --threads 1 --json")
        .Out;

    [Theory]
    [InlineData("nothing", 0, "accepted")]
    [InlineData("wavelength", 1, "blocks with probability")]
    [InlineData("route", 1, "carry 0, not 1")]
    [InlineData("path", 1, "no such link")]
    [InlineData("objective", 1, "The file's objective is 77")]
    [InlineData("bound", 1, "refuted")]
    [InlineData("status", 1, "does not fit")]
    [InlineData("design", 1, "no design")]
    [InlineData("format", 2, "not \"7\"")]
    [InlineData("instance", 2, "instance.alpha: expected a number")]
    public void A_changed_file_is_caught(string change, int exitCode, string message)
    {
        var json = JsonNode.Parse(Result)!;
        var design = json["design"]!;
        Action edit = change switch
        {
            "wavelength" => () => design["links"]![0]!["wavelengths"] = (int)design["links"]![0]!["wavelengths"]! - 1,
            "route" => () => design["routes"]!.AsArray().RemoveAt(0),
            "path" => () => design["routes"]![0]!["path"] = new JsonArray("N1", "N4", "N2"),
            "objective" => () => json["objective"] = 77,
            "bound" => () => json["bound"] = 79,
            "status" => () => json["bound"] = 77,
            "design" => () => json["design"] = null,
            "format" => () => json["format"] = 7,
            "instance" => () => json["instance"]!["alpha"] = "small",
            _ => () => json["comment"] = "unknown fields are fine",
        };
        edit();
        var reply = Verify(json.ToJsonString());
        Assert.Equal(exitCode, reply.ExitCode);
        Assert.Contains(message, reply.Out + reply.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_truncated_file_is_bad_input() => Verify(Result[..500]).AssertBadInput("result.json:", "truncated");

    private static Reply Verify(string text)
    {
        using var folder = new ScratchFolder();
        return Reply.To("verify {}", folder.Write("result.json", text));
    }
}
