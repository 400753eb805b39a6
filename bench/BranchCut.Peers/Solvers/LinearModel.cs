namespace BranchCut.Peers.Solvers;

/// <summary>The contents of an MPS file.</summary>
internal sealed record LinearModel(Column[] Columns, Row[] Rows, bool Maximize, double Constant)
{
    /// <summary>Whether some variable lacks a bound on the side where the objective improves.</summary>
    public bool MayBeUnbounded =>
        Columns.Any(column => column.Cost != 0 && double.IsInfinity((column.Cost > 0) == Maximize ? column.Upper : column.Lower));
}

/// <summary>A variable; a missing bound is infinite.</summary>
internal sealed record Column(double Cost, double Lower, double Upper, bool IsInteger)
{
    public bool IsOpen => double.IsInfinity(Lower) || double.IsInfinity(Upper);
}

/// <summary>A sparse constraint; a missing side is infinite.</summary>
internal sealed record Row(int[] Columns, double[] Coefficients, double Lower, double Upper);
