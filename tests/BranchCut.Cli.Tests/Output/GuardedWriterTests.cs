using System.Diagnostics;

namespace BranchCut.Cli.Tests;

public class GuardedWriterTests
{
    private const string Case = "rwa ring7 --demands all-pairs";
    private const string Solve = $"solve {Case} --output result.json";
    private const string Bench = "bench campaign.toml --output out";

    [SkippableTheory]
    [InlineData($"{Solve} 2>/dev/full", 0)]
    [InlineData($"{Solve} 2>&-", 0)]
    [InlineData($"{Solve} >/dev/full", 2)]
    [InlineData($"{Bench} 2>/dev/full", 0)]
    [InlineData($"{Bench} 2>&-", 0)]
    public void A_full_or_closed_stream_costs_no_result(string line, int exitCode)
    {
        Skip.IfNot(File.Exists("/dev/full"), "There is no /dev/full here.");
        using var folder = new ScratchFolder();
        folder.Write("campaign.toml", $"time-limit = 60\n[cases]\nring = \"{Case}\"\n[settings.ours]");
        using var shell = Process.Start(
            new ProcessStartInfo("sh", ["-c", $"dotnet \"$0\" >/dev/null 2>&1 {line}", typeof(Tool).Assembly.Location])
            {
                WorkingDirectory = folder.Root,
            })!;
        shell.WaitForExit();
        Assert.Equal(exitCode, shell.ExitCode);
        var result = Assert.Single(Directory.GetFiles(folder.Root, "result.json", SearchOption.AllDirectories));
        Assert.Equal(0, Reply.To("verify {}", result).ExitCode);
    }
}
