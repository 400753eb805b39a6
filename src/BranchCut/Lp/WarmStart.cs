namespace BranchCut;

/// <summary>A row beyond the model's, as a node hands it to its children.</summary>
internal readonly record struct InheritedRow(Row Row, RowRole Role);

/// <summary>An LP's extra rows and its basis, at two bits a status, since every open node holds one.</summary>
internal sealed class WarmStart
{
    private readonly byte[]? packed;
    private readonly int columnCount;
    private readonly int rowCount;

    /// <summary>Rows without a basis.</summary>
    public WarmStart(InheritedRow[] rows) => Rows = rows;

    public WarmStart(InheritedRow[] rows, ReadOnlySpan<int> columnStatuses, ReadOnlySpan<int> rowStatuses)
    {
        Rows = rows;
        columnCount = columnStatuses.Length;
        rowCount = rowStatuses.Length;
        packed = new byte[(columnCount + rowCount + 3) / 4];
        for (var k = 0; k < columnCount + rowCount; k++)
        {
            var status = k < columnCount ? columnStatuses[k] : rowStatuses[k - columnCount];
            packed[k >> 2] |= (byte)((status & 3) << (2 * (k & 3)));
        }
    }

    public InheritedRow[] Rows { get; }

    public bool HasBasis => packed is not null;

    /// <summary>A column priced since then rests at zero.</summary>
    public int ColumnStatus(int column) => column < columnCount ? Status(column) : ILpSolver.AtLower;

    /// <summary>The model's rows come first, then <see cref="Rows"/>. A row added since then has its slack in the basis.</summary>
    public int RowStatus(int row) => row < rowCount ? Status(columnCount + row) : ILpSolver.Basic;

    private int Status(int k) => (packed![k >> 2] >> (2 * (k & 3))) & 3;
}
