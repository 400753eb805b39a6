namespace BranchCut.Peers.Racing;

/// <summary>Where a race finds its programs and files unless it is told otherwise.</summary>
internal static class Checkout
{
    public static string ThisProgram => Path.Combine(AppContext.BaseDirectory, Executable("branchcut-peers"));

    public static string BranchCut => Path.Combine(Root, "src", "BranchCut.Cli", "bin", "Release", "net10.0", Executable("branchcut"));

    public static string Suite => Path.Combine(Root, "bench", "suite.tsv");

    public static string Networks => Path.Combine(Root, "data", "networks");

    private static string Root => RootAbove(AppContext.BaseDirectory) ?? RootAbove(Environment.CurrentDirectory) ?? ".";

    private static string? RootAbove(string? folder) =>
        folder is null || File.Exists(Path.Combine(folder, "BranchCut.sln")) ? folder : RootAbove(Path.GetDirectoryName(folder));

    private static string Executable(string name) => OperatingSystem.IsWindows() ? name + ".exe" : name;
}
