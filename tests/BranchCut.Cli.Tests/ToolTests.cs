using System.Diagnostics;
using System.Text.Json.Nodes;

namespace BranchCut.Cli.Tests;

public class ToolTests
{
    [Fact]
    public void Info_counts_what_was_read()
    {
        var json = Reply.To("info nsfnet --demands all-pairs --json").Json;
        Assert.Equal([14, 21, 182], new[] { "nodes", "links", "demands" }.Select(name => (int)json[name]!));
    }

    [Fact]
    public void List_names_networks_formulations_and_plugins() => Assert.All(
        ["nsfnet", "reliability", "best-estimate", "gomory", "rins", "polymatroid", "luedtke", "model-2", "partition"],
        name => Assert.Contains(name, Reply.To("list").Out, StringComparison.Ordinal));

    [Theory]
    [InlineData("", "--help")]
    [InlineData("solve knapsack", "\"knapsack\"")]
    [InlineData("info nsfnett", "nsfnet")]
    [InlineData("solve mip missing.mps", "missing.mps")]
    public void A_wrong_command_is_bad_input(string line, string fragment) => Reply.To(line).AssertBadInput(fragment);

    [SkippableFact]
    public void A_result_can_be_thrown_away()
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no /dev/null.");
        Assert.Equal(0, Reply.To("solve chance ring7 --demands all-pairs --load 0.9 --alpha 0.01 --output /dev/null").ExitCode);
        Assert.Equal("", File.ReadAllText("/dev/null"));
    }

    [SkippableTheory]
    [InlineData("INT")]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public void A_signal_leaves_a_verified_design(string signal)
    {
        Skip.If(OperatingSystem.IsWindows(), "Windows has no kill command.");
        using var folder = new ScratchFolder();
        var path = folder.PathOf("result.json");
        using var tool = Start(
            $"solve chance nsfnet --demands all-pairs --load 0.1 --alpha 0.01 --threads 1 --time-limit 15 --output {path}", null);
        Assert.Contains("incumbent", tool.StandardError.ReadLine(), StringComparison.Ordinal);
        using var kill = Process.Start("sh", ["-c", $"kill -{signal} {tool.Id}"]);
        tool.WaitForExit();
        Assert.Equal(0, tool.ExitCode);
        Assert.Equal(0, Reply.To("verify {}", path).ExitCode);

        // A shell starts background jobs with SIGINT ignored, as nohup does SIGHUP, and the tool then runs to its limit.
        var reason = (string?)JsonNode.Parse(File.ReadAllText(path))!["stopReason"];
        Skip.If(signal != "TERM" && reason == "time-limit", $"SIG{signal} is ignored here.");
        Assert.Equal("cancelled", reason);
    }

    [Fact]
    public void A_library_that_does_not_load_is_named()
    {
        using var tool = Start("solve chance ring7 --demands all-pairs --load 0.1 --alpha 0.01", "/no/such/libhighs.so");
        var error = tool.StandardError.ReadToEnd();
        tool.WaitForExit();
        Assert.Equal(2, tool.ExitCode);
        Assert.Contains("Looked for: /no/such/libhighs.so", error, StringComparison.Ordinal);
    }

    private static Process Start(string arguments, string? highs) => Process.Start(
        new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. arguments.Split(' ')])
        {
            RedirectStandardError = true,
            RedirectStandardOutput = true,
            Environment = { ["BRANCHCUT_HIGHS"] = highs },
        })!;
}
