namespace BranchCut.Experiments.Campaigns;

internal static class Programs
{
    /// <summary>The program's file, found as a shell in that folder would find it, or null.</summary>
    public static string? Find(string name, string folder)
    {
        var places = name.AsSpan().ContainsAny('/', Path.DirectorySeparatorChar)
            ? [folder]
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ""] : [""];
        var found = places.SelectMany(place => endings.Select(ending => Path.Combine(place, name + ending))).FirstOrDefault(File.Exists);
        return found is null ? null : Path.GetFullPath(found);
    }
}
