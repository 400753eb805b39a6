using System.Runtime.InteropServices;

namespace BranchCut.Peers.Solvers;

/// <summary>The part of the C API of SCIP 10 that reads and solves a model.</summary>
internal static partial class ScipApi
{
    public const int Okay = 1;

    private const string Library = NativeLibraries.Scip;

    static ScipApi() => NativeLibraries.Register();

    /// <summary>SCIP 10 renumbered these; an older library gives other values.</summary>
    public enum Status
    {
        Optimal = 1,
        Infeasible = 2,
        Unbounded = 3,
        InfeasibleOrUnbounded = 4,
        GapLimit = 25,
    }

    [LibraryImport(Library)]
    public static partial int SCIPcreate(out nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPfree(ref nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPincludeDefaultPlugins(nint scip);

    [LibraryImport(Library)]
    public static partial void SCIPsetMessagehdlrQuiet(nint scip, uint quiet);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetBoolParam(nint scip, string name, uint value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetIntParam(nint scip, string name, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPsetRealParam(nint scip, string name, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SCIPreadProb(nint scip, string path, string extension);

    [LibraryImport(Library)]
    public static partial int SCIPsolve(nint scip);

    [LibraryImport(Library)]
    public static partial Status SCIPgetStatus(nint scip);

    [LibraryImport(Library)]
    public static partial int SCIPgetNSols(nint scip);

    [LibraryImport(Library)]
    public static partial double SCIPgetPrimalbound(nint scip);

    [LibraryImport(Library)]
    public static partial double SCIPgetDualbound(nint scip);

    [LibraryImport(Library)]
    public static partial long SCIPgetNTotalNodes(nint scip);
}
