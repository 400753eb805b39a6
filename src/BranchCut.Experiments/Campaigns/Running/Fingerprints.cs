using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace BranchCut.Experiments.Campaigns;

/// <summary>Hashes of all that a run's result depends on. They go by what files hold, so a campaign can be moved.</summary>
/// <param name="launcher">The tool.</param>
/// <param name="home">The folder that the runs' paths are relative to.</param>
internal sealed class Fingerprints(Launcher launcher, string home)
{
    private static readonly string[] FolderOptions = ["--matrices", "--scenarios"];
    private static readonly string[] OutputOptions = ["--save-scenarios"];

    private readonly ConcurrentDictionary<FileVersion, string> hashes = new();

    public string Of(PlannedRun run) => Hash(
    [
        CampaignJson.Write(run with { Group = null, Instance = null, Variant = null }).ToJsonString(),
        .. launcher.Files.Select(OfFile),
        .. NamedBy(run.Arguments).Select(OfFile),
        run.Outside is { } outside ? OfOutside(outside) : "",
    ]);

    /// <summary>What the files hold that the run's arguments name.</summary>
    public string OfInputs(PlannedRun run) => Hash(NamedBy(run.Arguments).Select(OfFile));

    /// <summary>What is solved, whatever the setting; or null if the run does not say.</summary>
    public string? OfInstance(PlannedRun run) => run.Instance is { } words ? Hash([.. words, .. NamedBy(words).Select(OfFile)]) : null;

    /// <summary>What an outside solver's result depends on. Our own program is no part of it, once the model is exported.</summary>
    public string Of(OutsideSolver solver, RunLimits limits, string model) => Hash(
        [OfOutside(solver), OfFile(model), FormattableString.Invariant($"{limits.Seconds} {limits.CapSeconds} {limits.Megabytes}")]);

    private static string Hash(IEnumerable<string> parts) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', parts))));

    private static IEnumerable<string> Sorted(string folder, string pattern) =>
        Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal);

    private string OfOutside(OutsideSolver solver)
    {
        // The executable of a .NET program is the same for all its versions: its code is in the library beside it.
        var program = Programs.Find(solver.Command[0], home) ?? "";
        string[] files = [program, Path.ChangeExtension(program, ".dll"), .. NamedBy([.. solver.Command.Skip(1), .. solver.Files])];
        return Hash([CampaignJson.Write(solver).ToJsonString(), .. files.Select(OfFile)]);
    }

    // Any argument may be a file. A library stands for those beside it too, from which it loads what it depends on.
    private IEnumerable<string> NamedBy(IReadOnlyList<string> arguments)
    {
        var words = arguments.SelectMany(word => word.StartsWith("--", StringComparison.Ordinal) ? word.Split('=', 2) : [word]).ToList();
        return words.SelectMany((word, i) => Path.Combine(home, word) switch
        {
            _ when i > 0 && OutputOptions.Contains(words[i - 1]) => [],
            var path when i > 0 && FolderOptions.Contains(words[i - 1]) && Directory.Exists(path) => Sorted(path, "*"),
            var path when !File.Exists(path) => [],
            var path when path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) => Sorted(Path.GetDirectoryName(path)!, "*.dll"),
            var path => [path],
        });
    }

    private string OfFile(string path)
    {
        if (!File.Exists(path))
        {
            return "absent";
        }

        try
        {
            var file = (FileInfo?)File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path);

            // A device or a pipe has no length, and perhaps no end.
            return file.Length == 0 ? "empty" : hashes.GetOrAdd(new FileVersion(path, file.Length, file.LastWriteTimeUtc), _ =>
            {
                using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
                return Convert.ToHexStringLower(SHA256.HashData(stream));
            });
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return "unreadable";
        }
    }

    private sealed record FileVersion(string Path, long Length, DateTime Written);
}
