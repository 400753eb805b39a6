namespace BranchCut.Networks;

/// <summary>A row of a <see cref="Table"/>. Cells past its end are empty.</summary>
public sealed class TableRow
{
    private readonly Table _table;
    private readonly int[] _bounds;

    internal TableRow(Table table, SourceLine origin, int[] bounds)
    {
        _table = table;
        _bounds = bounds;
        Origin = origin;
    }

    /// <summary>The line on which the row starts.</summary>
    public SourceLine Origin { get; }

    /// <summary>The number of cells that the file has for this row, empty ones too.</summary>
    public int Count => _bounds.Length / 2;

    internal bool IsEmpty
    {
        get
        {
            for (var column = 0; column < Count; column++)
            {
                if (!this[column].IsEmpty)
                {
                    return false;
                }
            }

            return true;
        }
    }

    internal string Quoted => Wording.Quote(_table.Text.AsSpan(_bounds[0], _bounds[^1] - _bounds[0]));

    /// <summary>A cell without its quotes and outer spaces. Nothing is copied.</summary>
    public ReadOnlySpan<char> this[int column] =>
        column < Count ? RowScanner.Cell(_table.Text, _bounds[2 * column], _bounds[(2 * column) + 1]) : [];

    /// <summary>A cell that must not be empty.</summary>
    /// <exception cref="InputException">It is empty.</exception>
    public string Text(int column) => Required(column).ToString();

    /// <summary>A cell's number, exactly as typed, read with the file's decimal mark. "5%" is 0.05.</summary>
    /// <exception cref="InputException">The cell is empty, no number, ambiguous, or more than a decimal can hold.</exception>
    public decimal Number(int column)
    {
        var cell = Required(column);
        if (cell is [>= '0' and <= '9'])
        {
            return cell[0] - '0';
        }

        var number = cell is [.., '%'] ? $"{Plain(cell[..^1].TrimEnd())}e-2" : Plain(cell);
        return Numbers.Exact(number, Heading(column), Origin, cell);
    }

    /// <summary>As <see cref="Number"/>, but null for an empty cell or a column that the table does not have.</summary>
    public decimal? OptionalNumber(int? column) => column is { } known && !this[known].IsEmpty ? Number(known) : null;

    /// <summary>A measure, which may be rounded, and may be followed by its unit.</summary>
    internal double? OptionalReal(int? column, string unit)
    {
        if (column is not { } known || this[known].IsEmpty)
        {
            return null;
        }

        var cell = this[known];
        var number = cell.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? cell[..^unit.Length].TrimEnd() : cell;
        return Numbers.Real(Plain(number), Heading(known), Origin, cell);
    }

    private ReadOnlySpan<char> Plain(ReadOnlySpan<char> number) => _table.Marks.Plain(number, Origin);

    private ReadOnlySpan<char> Required(int column) =>
        this[column] is { IsEmpty: false } cell ? cell : throw new InputException(Origin, $"no {Heading(column)} in the row {Quoted}");

    private string Heading(int column) =>
        column < _table.Header.Count && _table.Header[column] is [_, ..] heading && !Names.HasControl(heading)
            ? heading
            : $"cell {column + 1}";
}
