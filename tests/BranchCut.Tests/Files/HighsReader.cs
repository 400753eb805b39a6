using System.Runtime.InteropServices;

namespace BranchCut.Tests;

/// <summary>HiGHS as a reader of LP files, which the peers do not take.</summary>
internal static class HighsReader
{
    private const string Library = "highs";

    static HighsReader()
    {
        var name = OperatingSystem.IsWindows() ? "highs.dll" : OperatingSystem.IsMacOS() ? "libhighs.1.dylib" : "libhighs.so.1";
        var handle = HighsLibrary.Load(null, Directory.EnumerateFiles(AppContext.BaseDirectory, name, SearchOption.AllDirectories));
        NativeLibrary.SetDllImportResolver(typeof(HighsReader).Assembly, (wanted, _, _) => wanted == Library ? handle : 0);
    }

    public static double Optimum(string fileName, string text)
    {
        _ = Solver.HighsVersion;
        using var folder = new ScratchFolder();
        var highs = HighsNative.Create();
        try
        {
            HighsNative.SetBool(highs, "output_flag"u8, 0);
            HighsNative.SetInt(highs, "threads"u8, 1);
            HighsNative.SetDouble(highs, "mip_rel_gap"u8, 0);
            Assert.NotEqual(HighsNative.Error, ReadModel(highs, System.Text.Encoding.UTF8.GetBytes(folder.Write(fileName, text) + '\0')));
            Assert.NotEqual(HighsNative.Error, HighsNative.Run(highs));
            return ObjectiveValue(highs);
        }
        finally
        {
            HighsNative.Destroy(highs);
        }
    }

    [DllImport(Library, EntryPoint = "Highs_readModel")]
    private static extern int ReadModel(nint highs, byte[] path);

    [DllImport(Library, EntryPoint = "Highs_getObjectiveValue")]
    private static extern double ObjectiveValue(nint highs);
}
