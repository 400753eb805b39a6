using System.Runtime.InteropServices;

namespace BranchCut.Peers.Solvers;

/// <summary>The part of the C API of HiGHS that reads, solves and hands back a whole model.</summary>
internal static partial class HighsApi
{
    public const int Error = -1;

    private const string Library = NativeLibraries.Highs;

    static HighsApi() => NativeLibraries.Register();

    [LibraryImport(Library)]
    public static partial nint Highs_create();

    [LibraryImport(Library)]
    public static partial void Highs_destroy(nint highs);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_readModel(nint highs, string path);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(Library)]
    public static partial int Highs_run(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(Library)]
    public static partial double Highs_getObjectiveValue(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getObjectiveOffset(nint highs, out double offset);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getIntInfoValue(nint highs, string info, out int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getInt64InfoValue(nint highs, string info, out long value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Highs_getDoubleInfoValue(nint highs, string info, out double value);

    [LibraryImport(Library)]
    public static partial int Highs_getSolution(nint highs, [Out] double[] values, nint reducedCosts, nint activities, nint duals);

    [LibraryImport(Library)]
    public static partial int Highs_getNumCol(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumRow(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getNumNz(nint highs);

    [LibraryImport(Library)]
    public static partial int Highs_getLp(
        nint highs, int format, out int columns, out int rows, out int nonzeros, out int sense, out double offset,
        [Out] double[] costs, [Out] double[] lower, [Out] double[] upper, [Out] double[] rowLower, [Out] double[] rowUpper,
        [Out] int[] starts, [Out] int[] indices, [Out] double[] values, [Out] int[] integrality);
}
