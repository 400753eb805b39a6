namespace BranchCut.Networks;

/// <summary>
/// Splits delimited text into rows as RFC 4180 does, and also allows spaces around a cell.
/// The delimiter ' ' stands for any run of spaces and tabs.
/// It is written here because a CSV library takes longer to load and compile than a small case takes to solve.
/// </summary>
internal sealed class RowScanner(TextFile file, char delimiter, int position, int line)
{
    private readonly string _text = file.Text;
    private int[] _bounds = new int[32];
    private int _used;

    /// <summary>Where the next row starts.</summary>
    public int Position { get; private set; } = position;

    /// <summary>The line on which the next row starts.</summary>
    public int Line { get; private set; } = line;

    public bool AtEnd => Position >= _text.Length;

    /// <summary>Whether the next row is a comment.</summary>
    public bool AtComment => _text.AsSpan(Position) is ['#'] or ['#', ' ' or '#' or '\n', ..];

    /// <summary>Why the last row could not be read.</summary>
    public InputException? Fault { get; private set; }

    /// <summary>The text of a cell, given as a start and an end in the file's text.</summary>
    public static ReadOnlySpan<char> Cell(string text, int start, int end)
    {
        var cell = text.AsSpan(start, end - start).Trim();
        if (cell is not ['"', .., '"'])
        {
            return cell;
        }

        cell = cell[1..^1].Trim();
        return cell.Contains('"') ? cell.ToString().Replace("\"\"", "\"") : cell;
    }

    /// <summary>The start and the end of each cell of the next row, or null after a fault.</summary>
    /// <exception cref="InputException">The row has more columns than their limit.</exception>
    public int[]? Next()
    {
        _used = 0;
        SkipGap();
        while (true)
        {
            var start = Position;
            if (!SkipCell())
            {
                return null;
            }

            Add(start);
            SkipGap();
            if (AtEnd || _text[Position] == '\n')
            {
                SkipLine();
                return _bounds.AsSpan(0, _used).ToArray();
            }

            Position += delimiter == ' ' ? 0 : 1;
        }
    }

    public void SkipLine()
    {
        var end = _text.IndexOf('\n', Position);
        Position = end < 0 ? _text.Length : end + 1;
        Line++;
    }

    private bool EndsCell(char letter) => letter == delimiter || letter == '\n' || (delimiter == ' ' && letter == '\t');

    private void SkipGap()
    {
        while (delimiter == ' ' && !AtEnd && _text[Position] is ' ' or '\t')
        {
            Position++;
        }
    }

    private bool SkipCell()
    {
        var text = _text;
        var end = Position;
        while (end < text.Length && text[end] == ' ')
        {
            end++;
        }

        if (end < text.Length && text[end] == '"')
        {
            return SkipQuoted(end);
        }

        // NetworkX ends a line with a link's attributes in braces, spaces and all.
        var isBraced = delimiter == ' ' && end < text.Length && text[end] == '{';
        while (end < text.Length && !(isBraced ? text[end] == '\n' : EndsCell(text[end])))
        {
            end++;
        }

        Position = end;
        return true;
    }

    private bool SkipQuoted(int opening)
    {
        var end = opening;
        do
        {
            end = _text.IndexOf('"', end + 1) + 1;
            if (end == 0)
            {
                return Fail(Wording.UnclosedQuote(_text.AsSpan(opening + 1)));
            }
        }
        while (end < _text.Length && _text[end] == '"');

        while (end < _text.Length && !EndsCell(_text[end]))
        {
            if (!char.IsWhiteSpace(_text[end++]))
            {
                var row = Wording.QuoteLine(_text.AsSpan(opening));
                return Fail($"text follows the closing quote in {row}; a quote inside a quoted cell is written twice");
            }
        }

        Line += _text.AsSpan(opening, end - opening).Count('\n');
        Position = end;
        return true;
    }

    private void Add(int start)
    {
        if (_used == _bounds.Length)
        {
            Limits.Check((_used / 2) + 1, Limits.Columns, "columns", file.At(Line));
            Array.Resize(ref _bounds, Math.Min(2 * _used, 2 * Limits.Columns));
        }

        _bounds[_used++] = start;
        _bounds[_used++] = Position;
    }

    private bool Fail(string cause)
    {
        Fault = new InputException(file.At(Line), cause);
        return false;
    }
}
