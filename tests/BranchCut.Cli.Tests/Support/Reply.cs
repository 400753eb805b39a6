using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

/// <summary>What a command printed, and its exit code.</summary>
internal sealed record Reply(int ExitCode, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    /// <summary>Runs the tool in this process. Each <c>{}</c> among the words stands for the next path.</summary>
    public static Reply To(string line, params string[] paths)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var next = 0;
        string[] arguments =
            [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(word => word == "{}" ? paths[next++] : word)];
        var exitCode = Tool.Run(arguments, new Terminal(output, TextWriter.Synchronized(error), IsLive: false, CancellationToken.None));
        return new Reply(exitCode, output.ToString(), error.ToString());
    }

    public void AssertBadInput(params string[] fragments)
    {
        Assert.Equal(2, ExitCode);
        Assert.Equal("", Out);
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.All(fragments, fragment => Assert.Contains(fragment, Error, StringComparison.Ordinal));
    }
}
