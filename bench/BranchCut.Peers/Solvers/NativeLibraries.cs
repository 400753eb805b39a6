using System.Reflection;
using System.Runtime.InteropServices;

namespace BranchCut.Peers.Solvers;

/// <summary>Maps the solvers to their versioned files in the OR-Tools runtime package.</summary>
internal static class NativeLibraries
{
    public const string Highs = "highs";
    public const string Scip = "scip";

    private static readonly Lazy<bool> Registration = new(() =>
    {
        NativeLibrary.SetDllImportResolver(typeof(NativeLibraries).Assembly, Resolve);
        return true;
    });

    /// <summary>Installs the resolver, which an assembly may do only once.</summary>
    public static void Register() => _ = Registration.Value;

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? searchPath)
    {
        var file = name switch
        {
            Highs => ForThisSystem("libhighs.so.1", "libhighs.1.dylib", "highs.dll"),
            Scip => ForThisSystem("libscip.so.10.0", "libscip.10.0.dylib", "libscip.dll"),
            _ => name,
        };
        return NativeLibrary.Load(file, assembly, searchPath);
    }

    private static string ForThisSystem(string linux, string mac, string windows) =>
        OperatingSystem.IsWindows() ? windows : OperatingSystem.IsMacOS() ? mac : linux;
}
