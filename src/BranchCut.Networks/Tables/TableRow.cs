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

    /// <summary>The number of cells up to the last that is not empty.</summary>
    internal int Filled
    {
        get
        {
            var filled = Count;
            while (filled > 0 && this[filled - 1].IsEmpty)
            {
                filled--;
            }

            return filled;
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

    /// <summary>A length in km. The cell may give a unit of its own after the number.</summary>
    internal double? OptionalLength(int? column, string unit, Notes notes)
    {
        if (column is not { } known || this[known].IsEmpty)
        {
            return null;
        }

        var cell = this[known];
        var end = cell.LastIndexOfAnyInRange('0', '9') + 1;
        var own = cell[end..].Trim().ToString();
        var hasUnit = end > 0 && own.Length > 0 && LengthUnits.Find(own) is not null;
        var length = Numbers.Real(Plain(hasUnit ? cell[..end] : cell), Heading(known), Origin, cell);
        return LengthUnits.ToKm(length, hasUnit ? own : unit, Origin, notes);
    }

    private ReadOnlySpan<char> Plain(ReadOnlySpan<char> number) => _table.Marks.Plain(number, Origin);

    private ReadOnlySpan<char> Required(int column) =>
        this[column] is { IsEmpty: false } cell ? cell : throw new InputException(Origin, $"no {Heading(column)} in the row {Quoted}");

    private string Heading(int column) =>
        column < _table.Header.Count && _table.Header[column] is [_, ..] heading && !Names.HasControl(heading)
            ? heading
            : $"cell {column + 1}";
}
