namespace BranchCut.Testing;

/// <summary>Finds files of the checkout, and the third-party benchmark files that may lie beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A third-party file or folder. The calling test, a skippable one, is skipped where they are absent.</summary>
    public static string PublicFile(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("BRANCHCUT_PUBLIC_DATA") ?? Path.Combine(Root, "..", "shared", "public");
        Skip.IfNot(Directory.Exists(folder), "The third-party benchmark files are absent: name their folder in BRANCHCUT_PUBLIC_DATA.");
        return Path.GetFullPath(Path.Combine(folder, relativePath));
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "BranchCut.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
