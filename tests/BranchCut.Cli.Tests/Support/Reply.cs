using System.Diagnostics;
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

    /// <summary>Runs the tool as a process of its own, in a folder. One that hangs is ended, and fails the test.</summary>
    public static Reply OfProcess(string line, string folder) =>
        Of(new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. line.Split(' ')]) { WorkingDirectory = folder });

    /// <summary>Runs any program in the same way.</summary>
    public static Reply Of(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        using var tool = Process.Start(start)!;
        var output = tool.StandardOutput.ReadToEndAsync();
        var error = tool.StandardError.ReadToEndAsync();
        if (!tool.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            tool.Kill();
            Assert.Fail($"\"{string.Join(' ', start.ArgumentList)}\" did not end.");
        }

        return new Reply(tool.ExitCode, output.Result, error.Result);
    }

    public void AssertBadInput(params string[] fragments)
    {
        Assert.Equal(2, ExitCode);
        Assert.Equal("", Out);
        Assert.DoesNotContain("   at ", Error, StringComparison.Ordinal);
        Assert.All(fragments, fragment => Assert.Contains(fragment, Error, StringComparison.Ordinal));
    }
}
