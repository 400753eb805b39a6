namespace BranchCut.Optical;

/// <summary>The one spelling of a path that has no link and no "..", by which two names of a file can be compared.</summary>
internal static class RealPath
{
    // Linux gives up at the same count.
    private const int MostLinks = 40;

    /// <summary>Compares real paths as the system's usual file system does.</summary>
    public static StringComparer Comparer { get; } =
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    /// <summary>Follows every link in a path, which need not exist. In a loop of links it stops at one of them.</summary>
    public static string Of(string path)
    {
        var linksLeft = MostLinks;
        return Walk("", Path.GetFullPath(path), ref linksLeft);
    }

    // A ".." in a link's target leads up from the folder that the link really lies in, so the names are taken one at a time.
    private static string Walk(string folder, string path, ref int linksLeft)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var reached = root == "" ? folder : root;
        foreach (var name in path[root.Length..].Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(Path.Combine(reached, name));
            reached = new FileInfo(next).LinkTarget is { } target && linksLeft-- > 0 ? Walk(reached, target, ref linksLeft) : next;
        }

        return reached;
    }
}
