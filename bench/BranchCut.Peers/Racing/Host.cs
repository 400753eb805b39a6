using System.Runtime.InteropServices;

namespace BranchCut.Peers.Racing;

/// <summary>The machine, without which a time means nothing.</summary>
internal static class Host
{
    private const string LinuxProcessors = "/proc/cpuinfo";

    public static string Description =>
        $"{Processor()}, {Environment.ProcessorCount} logical cores; {RuntimeInformation.OSDescription}; " +
        RuntimeInformation.FrameworkDescription;

    private static string Processor()
    {
        var lines = File.Exists(LinuxProcessors) ? File.ReadLines(LinuxProcessors) : [];
        return lines.FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[^1].Trim()
            ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
            ?? RuntimeInformation.ProcessArchitecture.ToString();
    }
}
