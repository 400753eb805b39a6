using System.Reflection;
using System.Runtime.InteropServices;

namespace BranchCut.Experiments.Campaigns;

/// <summary>How <c>branchcut</c> is started.</summary>
/// <param name="Command">The program, and the arguments that come before the tool's own.</param>
/// <param name="Files">The files that the tool consists of.</param>
internal sealed record Launcher(IReadOnlyList<string> Command, IReadOnlyList<string> Files)
{
    /// <summary>The launcher of the tool whose assembly this is, on the runtime of this process.</summary>
    public static Launcher Of(Assembly tool)
    {
        var folder = AppContext.BaseDirectory;
        var assembly = Path.Combine(folder, $"{tool.GetName().Name}.dll");
        var muxer = Path.GetFullPath(
            Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

        // A tool that is published with its own runtime, or as one file, has no dotnet to start it.
        string[] command = File.Exists(assembly) && File.Exists(muxer) ? [muxer, assembly] : [Environment.ProcessPath!];
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var native = Path.Combine(folder, "runtimes");
        string[] files =
        [
            command[^1],
            .. Directory.GetFiles(folder, "branchcut*.dll", anyCase),
            .. Directory.GetFiles(folder, "*highs*"),
            .. Directory.Exists(native) ? Directory.GetFiles(native, "*highs*", SearchOption.AllDirectories) : [],
            .. Environment.GetEnvironmentVariable("BRANCHCUT_HIGHS") is [_, ..] highs ? new[] { highs } : [],
        ];
        return new Launcher(command, [.. files.Distinct().Order(StringComparer.Ordinal)]);
    }
}
