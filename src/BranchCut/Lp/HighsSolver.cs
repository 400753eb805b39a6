using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.InteropServices.CollectionsMarshal;

namespace BranchCut;

/// <summary>One HiGHS instance. It is created, used and disposed on one thread, and has no finalizer for that reason.</summary>
internal sealed unsafe class HighsSolver : ILpSolver
{
    private const int SimplexInterruptCallback = 1;
    private const int InteriorPointInterruptCallback = 2;
    private const int PrimalIfFeasible = 0;
    private const int PrimalSimplex = 4;
    private const int Devex = 1;
    private const int SteepestEdge = 2;
    private const int ValidBasis = 1;

    private readonly nint highs;
    private readonly EdgeWeights? edgeWeights;
    private readonly SolveMonitor monitor;
    private GCHandle monitorHandle;
    private int rowCount;
    private double cutoff = double.PositiveInfinity;
    private int iterationLimit = int.MaxValue;
    private LpMethod method = LpMethod.Warm;
    private bool presolves = true;
    private bool hasRun;

    public HighsSolver(Func<bool> shouldStop, bool usesSteepestEdge = false)
    {
        HighsLibrary.EnsureLoaded();
        highs = HighsNative.Create();
        edgeWeights = usesSteepestEdge ? new EdgeWeights() : null;
        monitor = new SolveMonitor(shouldStop);
        monitorHandle = GCHandle.Alloc(monitor);
        Check(HighsNative.SetBool(highs, "output_flag"u8, 0));
        Check(HighsNative.SetInt(highs, "threads"u8, 1));
        Check(HighsNative.SetInt(highs, "simplex_dual_edge_weight_strategy"u8, Devex));
        Check(HighsNative.SetDouble(highs, "small_matrix_value"u8, 1e-12));

        // This only saves time, and later versions of HiGHS no longer have the option.
        _ = HighsNative.SetBool(highs, "simplex_initial_condition_check"u8, 0);

        // New columns leave the basis primal feasible, and the dual simplex would first have to make it dual feasible again.
        Check(HighsNative.SetInt(highs, "simplex_strategy"u8, PrimalIfFeasible));

        // On some LPs without an optimum the interior point method never ends.
        Check(HighsNative.SetInt(highs, "ipm_iteration_limit"u8, 300));
        Check(HighsNative.SetCallback(highs, &Interrupt, GCHandle.ToIntPtr(monitorHandle)));
        Check(HighsNative.StartCallback(highs, SimplexInterruptCallback));
        Check(HighsNative.StartCallback(highs, InteriorPointInterruptCallback));
    }

    /// <summary>The values of HiGHS's <c>kHighsModelStatus</c> constants that give an answer.</summary>
    private enum ModelStatus
    {
        Optimal = 7,
        Infeasible = 8,
        Unbounded = 10,
        ObjectiveBound = 11,
        IterationLimit = 14,
        Interrupt = 17,
    }

    public int Iterations { get; private set; }

    public void AddColumns(SparseBatch columns)
    {
        edgeWeights?.Lose();
        Check(HighsNative.AddColumns(
            highs, columns.Count, AsSpan(columns.Costs), AsSpan(columns.Lower), AsSpan(columns.Upper),
            columns.Indices.Count, AsSpan(columns.Starts), AsSpan(columns.Indices), AsSpan(columns.Values)));
    }

    public void AddRows(SparseBatch rows)
    {
        edgeWeights?.Lose();
        rowCount += rows.Count;
        Check(HighsNative.AddRows(
            highs, rows.Count, AsSpan(rows.Lower), AsSpan(rows.Upper),
            rows.Indices.Count, AsSpan(rows.Starts), AsSpan(rows.Indices), AsSpan(rows.Values)));
    }

    public void DeleteRows(ReadOnlySpan<int> ascendingRows)
    {
        edgeWeights?.Lose();
        rowCount -= ascendingRows.Length;
        Check(HighsNative.DeleteRows(highs, ascendingRows.Length, ascendingRows));
    }

    public void DeleteColumns(ReadOnlySpan<int> ascendingColumns)
    {
        edgeWeights?.Lose();
        Check(HighsNative.DeleteColumns(highs, ascendingColumns.Length, ascendingColumns));
    }

    public void SetBounds(ReadOnlySpan<int> ascendingColumns, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
        Check(HighsNative.ChangeBounds(highs, ascendingColumns.Length, ascendingColumns, lower, upper));

    public LpStatus Solve(LpMethod method, double cutoff, int iterationLimit)
    {
        Configure(method, cutoff, iterationLimit);
        monitor.Start();
        var failed = HighsNative.Run(highs) == HighsNative.Error || monitor.HasStalled;
        hasRun = true;
        var hasCount = HighsNative.GetIntInfo(highs, "simplex_iteration_count"u8, out var count) == HighsNative.Ok;
        Iterations = hasCount ? Math.Max(0, count) : 0;
        edgeWeights?.Count(Iterations);
        return failed ? LpStatus.Failed : (ModelStatus)HighsNative.GetModelStatus(highs) switch
        {
            ModelStatus.Optimal => LpStatus.Optimal,
            ModelStatus.Infeasible => LpStatus.Infeasible,
            ModelStatus.Unbounded => LpStatus.Unbounded,
            ModelStatus.ObjectiveBound => LpStatus.Cutoff,
            ModelStatus.IterationLimit => LpStatus.IterationLimit,
            ModelStatus.Interrupt => LpStatus.Interrupted,
            _ => LpStatus.Failed,
        };
    }

    public void GetSolution(Span<double> values, Span<double> duals) => Check(HighsNative.GetSolution(highs, values, null, null, duals));

    // Asking with a buffer for a ray that is not stored would solve again and disturb the basis.
    public bool TryGetDualRay(Span<double> ray) =>
        HighsNative.GetDualRay(highs, out var hasRay, default) != HighsNative.Error && hasRay != 0
        && HighsNative.GetDualRay(highs, out hasRay, ray) != HighsNative.Error && hasRay != 0;

    public bool TryGetBasis(Span<int> columns, Span<int> rows) =>
        HighsNative.GetIntInfo(highs, "basis_validity"u8, out var valid) == HighsNative.Ok && valid == ValidBasis
        && HighsNative.GetBasis(highs, columns, rows) == HighsNative.Ok;

    public void SetBasis(ReadOnlySpan<int> columns, ReadOnlySpan<int> rows)
    {
        hasRun = true;
        edgeWeights?.Lose();
        if (HighsNative.SetBasis(highs, columns, rows) == HighsNative.Error)
        {
            Check(HighsNative.ClearSolver(highs));
        }
    }

    public bool TryGetBasicVariables(Span<int> variables) => HighsNative.GetBasicVariables(highs, variables) == HighsNative.Ok;

    public bool TryGetBasisInverseRow(int position, Span<double> row) =>
        HighsNative.GetBasisInverseRow(highs, position, row, null, null) == HighsNative.Ok;

    public void Dispose()
    {
        if (monitorHandle.IsAllocated)
        {
            HighsNative.Destroy(highs);
            monitorHandle.Free();
        }
    }

    // The first field of the structure that HiGHS hands in is its interrupt flag.
    [UnmanagedCallersOnly]
    private static void Interrupt(int type, nint message, nint output, int* interrupt, nint data)
    {
        var monitor = (SolveMonitor)GCHandle.FromIntPtr(data).Target!;
        if (type == SimplexInterruptCallback && monitor.IsCheckDue())
        {
            var count = HighsNative.GetCallbackItem(output, "simplex_iteration_count"u8);
            if (count is not null)
            {
                monitor.Check(*count);
            }
        }

        *interrupt = monitor.ShouldStop() ? 1 : 0;
    }

    private static void Check(int status, [CallerArgumentExpression(nameof(status))] string call = "")
    {
        if (status == HighsNative.Error)
        {
            throw new InvalidOperationException($"HiGHS {HighsLibrary.Version} refused the call {call}.");
        }
    }

    private void Configure(LpMethod next, double nextCutoff, int nextIterationLimit)
    {
        if (presolves && hasRun)
        {
            presolves = false;
            Check(HighsNative.SetString(highs, "presolve"u8, "off"u8));
        }

        if (edgeWeights is { AreLost: true })
        {
            // The first solve starts from the slack basis, whose weights are all 1 and cost nothing. They count as lost after it.
            var strategy = !hasRun || edgeWeights.ArePaidBack(rowCount) ? SteepestEdge : Devex;
            Check(HighsNative.SetInt(highs, "simplex_dual_edge_weight_strategy"u8, strategy));
        }

        if (next != LpMethod.Warm)
        {
            Check(HighsNative.ClearSolver(highs));
        }

        if (next != method)
        {
            method = next;
            Check(HighsNative.SetString(highs, "solver"u8, next == LpMethod.InteriorPoint ? "ipm"u8 : "simplex"u8));
            Check(HighsNative.SetInt(highs, "simplex_strategy"u8, next == LpMethod.Primal ? PrimalSimplex : PrimalIfFeasible));
            Check(HighsNative.SetDouble(highs, "dual_feasibility_tolerance"u8, next == LpMethod.Warm ? 1e-7 : 1e-9));
        }

        if (nextCutoff != cutoff)
        {
            cutoff = nextCutoff;
            Check(HighsNative.SetDouble(highs, "objective_bound"u8, cutoff));
        }

        if (nextIterationLimit != iterationLimit)
        {
            iterationLimit = nextIterationLimit;
            Check(HighsNative.SetInt(highs, "simplex_iteration_limit"u8, iterationLimit));
        }
    }
}
