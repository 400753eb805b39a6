namespace BranchCut;

/// <summary>A row beyond the model's, as a node hands it to its children.</summary>
internal readonly record struct InheritedRow(Row Row, RowRole Role);

/// <summary>An LP's extra rows and its basis. Every open node holds one, so it shares what it can with its parent's.</summary>
internal sealed class WarmStart
{
    private readonly PackedStatuses columns;
    private readonly PackedStatuses rows;

    /// <summary>Rows without a basis.</summary>
    public WarmStart(InheritedRow[] extraRows, WarmStart? parent) =>
        Rows = parent is not null && parent.Rows.AsSpan().SequenceEqual(extraRows) ? parent.Rows : extraRows;

    public WarmStart(InheritedRow[] extraRows, WarmStart? parent, ReadOnlySpan<int> columnStatuses, ReadOnlySpan<int> rowStatuses)
        : this(extraRows, parent)
    {
        var similar = parent is { HasBasis: true } ? parent : null;
        columns = new PackedStatuses(columnStatuses, similar?.columns);
        rows = new PackedStatuses(rowStatuses, similar?.rows);
        HasBasis = true;
    }

    /// <summary>For the children of a root that had no LP.</summary>
    public static WarmStart Empty { get; } = new([], null);

    public InheritedRow[] Rows { get; }

    public bool HasBasis { get; }

    /// <summary>What a node without an LP hands on: what it was given, and the rows of its own branch.</summary>
    public WarmStart With(Row[] branchingRows) =>
        branchingRows is [] ? this : new([.. Rows, .. branchingRows.Select(row => new InheritedRow(row, RowRole.Branching))], null);

    /// <summary>A column priced since then rests at zero.</summary>
    public int ColumnStatus(int column) => column < columns.Count ? columns[column] : ILpSolver.AtLower;

    /// <summary>The model's rows come first, then <see cref="Rows"/>. A row added since then has its slack in the basis.</summary>
    public int RowStatus(int row) => row < rows.Count ? rows[row] : ILpSolver.Basic;
}
