namespace BranchCut.Testing;

/// <summary>Finds the outside programs that some tests need.</summary>
internal static class Installed
{
    /// <summary>
    /// The first of these programs that is on PATH. Without one the calling test, a skippable one, is skipped; it fails instead if
    /// BRANCHCUT_REQUIRE_TOOLS is 1.
    /// </summary>
    public static string Program(params string[] names) => Program(names, _ => true, $"There is no {names[0]} on PATH.");

    /// <summary>The same for the first that is usable, such as a Python that has some package.</summary>
    public static string Program(string[] names, Func<string, bool> isUsable, string reason)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var suffix = OperatingSystem.IsWindows() ? ".exe" : "";
        var found = names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name + suffix)))
            .Where(File.Exists)
            .FirstOrDefault(isUsable);
        Assert.False(found is null && Environment.GetEnvironmentVariable("BRANCHCUT_REQUIRE_TOOLS") == "1", reason);
        Skip.If(found is null, reason);
        return found;
    }
}
