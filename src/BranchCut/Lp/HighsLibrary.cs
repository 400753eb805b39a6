using System.Runtime.InteropServices;

namespace BranchCut;

/// <summary>Finds HiGHS: the file named by <c>BRANCHCUT_HIGHS</c>, else the bundled one, else one on the system's search path.</summary>
internal static class HighsLibrary
{
    private const string OverrideVariable = "BRANCHCUT_HIGHS";
    private static readonly Lazy<string> Loaded = new(Bind);

    /// <summary>HiGHS's version. Asking for it loads the library.</summary>
    /// <exception cref="DllNotFoundException">No library loads. The message says where we looked.</exception>
    public static string Version => Loaded.Value;

    internal static nint Load(string? named, IEnumerable<string> candidates)
    {
        // Falling back from a library that the user named would benchmark another build than they think.
        string[] places = string.IsNullOrEmpty(named) ? [.. candidates] : [named];
        foreach (var place in places)
        {
            if (NativeLibrary.TryLoad(place, out var handle) && NativeLibrary.TryGetExport(handle, "Highs_getSizeofHighsInt", out _))
            {
                return handle;
            }
        }

        var advice = string.IsNullOrEmpty(named)
            ? $"Set {OverrideVariable} to the path of a HiGHS shared library."
            : $"{OverrideVariable} names that file; unset it to use the bundled library.";
        throw new DllNotFoundException($"HiGHS could not be loaded. Looked for: {string.Join(", ", places)}. {advice}");
    }

    private static string Bind()
    {
        var handle = Load(Environment.GetEnvironmentVariable(OverrideVariable), Candidates());
        NativeLibrary.SetDllImportResolver(typeof(HighsLibrary).Assembly, (name, _, _) => name == HighsNative.Library ? handle : 0);
        if (HighsNative.SizeOfInt(0) != sizeof(int))
        {
            throw new DllNotFoundException("This HiGHS was built with 64-bit indices (HIGHSINT64); a build with 32-bit ones is needed.");
        }

        return Marshal.PtrToStringUTF8(HighsNative.Version()) ?? "unknown";
    }

    private static IEnumerable<string> Candidates()
    {
        var system = OperatingSystem.IsWindows() ? "win" : OperatingSystem.IsMacOS() ? "osx" : "linux";
        var processor = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64" : "x64";
        string[] names = system switch
        {
            "win" => ["highs.dll"],
            "osx" => ["libhighs.1.dylib", "libhighs.dylib"],
            _ => ["libhighs.so.1", "libhighs.so"],
        };
        yield return Path.Combine(AppContext.BaseDirectory, "runtimes", $"{system}-{processor}", "native", names[0]);
        yield return Path.Combine(AppContext.BaseDirectory, names[0]);
        foreach (var name in names)
        {
            yield return name;
        }
    }
}
