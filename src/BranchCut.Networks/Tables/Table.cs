namespace BranchCut.Networks;

/// <summary>
/// Delimited text as people save it: in any common encoding, with commas, semicolons, tabs or spaces, quotes, empty rows,
/// and perhaps a title above the header. The text is kept, and rows are split only as they are asked for.
/// </summary>
public sealed class Table
{
    private readonly TextFile _file;
    private readonly char _delimiter;
    private readonly int _bodyPosition;
    private readonly int _bodyLine;
    private readonly List<string> _notes = [];
    private readonly HashSet<int> _used = [];

    private Table(TextFile file, char delimiter, string[] header, int headerLine, RowScanner body)
    {
        _file = file;
        _delimiter = delimiter;
        _bodyPosition = body.Position;
        _bodyLine = body.Line;
        Width = header.Length;
        Header = WithoutEmptyEnd(header);
        HeaderOrigin = file.At(headerLine);
        Marks = new DecimalMarks(this, delimiter);
    }

    /// <summary>The header's cells, trimmed, up to the last that is not empty. They may repeat.</summary>
    public IReadOnlyList<string> Header { get; }

    /// <summary>The header's line.</summary>
    public SourceLine HeaderOrigin { get; }

    /// <summary>What was assumed in reading the file.</summary>
    public IReadOnlyList<string> Notes => _notes;

    /// <summary>The rows below the header, without empty rows, comments and repeats of the header. Each pass reads them anew.</summary>
    /// <exception cref="InputException">A row is malformed, wider than the header, or cut off by the end of the file.</exception>
    public IEnumerable<TableRow> Rows
    {
        get
        {
            var scanner = new RowScanner(_file, _delimiter, _bodyPosition, _bodyLine);
            var shortRows = 0;
            while (!scanner.AtEnd)
            {
                if (scanner.AtComment)
                {
                    scanner.SkipLine();
                    continue;
                }

                var row = new TableRow(this, _file.At(scanner.Line), scanner.Next() ?? throw scanner.Fault!);
                if (row.Filled == 0 || RepeatsHeader(row))
                {
                    continue;
                }

                CheckNotWider(row);

                // People leave out empty cells at a row's end, but one short row where the file stops dead was cut off.
                if (row.Count < Header.Count && ++shortRows == 1 && scanner.AtEnd && !Text.EndsWith('\n'))
                {
                    throw new InputException(
                        row.Origin, $"the last row, {row.Quoted}, has {row.Count} of {Header.Count} cells; is the file truncated?");
                }

                yield return row;
            }
        }
    }

    /// <summary>The number of columns, with those at the end that have no heading.</summary>
    internal int Width { get; private init; }

    internal string Text => _file.Text;

    internal DecimalMarks Marks { get; }

    /// <summary>Reads a file, or a built-in such as <c>ring7.scenarios100</c>.</summary>
    /// <param name="file">A path, or else a built-in name.</param>
    /// <param name="isHeader">Recognizes the header. It is asked about the first lines, split at each kind of delimiter.</param>
    /// <param name="expected">Completes the message "no header with ...", as in "the columns node and bound".</param>
    /// <exception cref="InputException">The file cannot be read, or has no such header.</exception>
    public static Table Read(string file, Func<IReadOnlyList<string>, bool> isHeader, string expected = "the expected columns")
    {
        var text = TextFile.Load(file, isNetwork: false);
        var table = Find(text, isHeader) ?? throw NoHeader(text, expected);
        if (text.Note is not null)
        {
            table._notes.Add($"{file}: {text.Note}");
        }

        return table;
    }

    /// <summary>Reads a file whose header has all of these columns, as <see cref="Column"/> finds them.</summary>
    /// <exception cref="InputException">The file cannot be read, or has no such header.</exception>
    public static Table Read(string file, params string[] columns) =>
        Read(
            file,
            header => Array.TrueForAll(columns, name => Headings.Has(header, Headings.For(name))),
            $"the columns {string.Join(", ", columns)}");

    /// <summary>
    /// The column with one of these names, ignoring case, spaces, punctuation and a unit in brackets.
    /// The usual other headings count too, such as "from" for "source".
    /// </summary>
    /// <exception cref="InputException">Two columns have the same name.</exception>
    /// <returns>The column of the earliest name that the header has, if any.</returns>
    public int? Column(params string[] names)
    {
        foreach (var key in names.Select(name => Names.Key(name)).Concat(names.SelectMany(Headings.For)))
        {
            var column = Headings.IndexOf(Header, key, 0);
            if (column < 0)
            {
                continue;
            }

            Use(column);
            var other = Headings.IndexOf(Header, key, column + 1);
            return other < 0
                ? column
                : throw new InputException(
                    HeaderOrigin, $"both {Wording.Quote(Header[column])} and {Wording.Quote(Header[other])} could be the {key}");
        }

        return null;
    }

    /// <summary>Says that a column is read, as <see cref="Column"/> does for those that it finds.</summary>
    internal void Use(int column) => _used.Add(column);

    internal IEnumerable<int> UnusedColumns() => Enumerable.Range(0, Width).Where(column => !_used.Contains(column));

    /// <summary>Notes the columns that no one has asked for. One without a heading counts if it holds anything.</summary>
    internal void NoteUnused(Notes notes)
    {
        var unused = UnusedColumns().ToLookup(column => column < Header.Count && Header[column].Length > 0);
        var unheaded = unused[false].ToHashSet();
        var filled = unheaded.Count == 0 ? [] : Rows.SelectMany(row =>
            Enumerable.Range(0, row.Count).Where(column => unheaded.Contains(column) && !row[column].IsEmpty));
        notes.Add("ignored", [.. unused[true].Select(column => Wording.Quote(Header[column]))], "column", shown: Wording.ManyShown);
        notes.Add("ignored", filled.Distinct().Count(), "column", " without a heading");
    }

    /// <summary>What was assumed in reading the file, and which columns were not used.</summary>
    internal Notes AllNotes()
    {
        var notes = new Notes(_file);
        NoteUnused(notes);
        return notes;
    }

    /// <summary>
    /// The table under the first line that is a header, split at the delimiter that gives it the most cells.
    /// Spaces come last, because titles and names have them too.
    /// </summary>
    internal static Table? Find(TextFile file, Func<IReadOnlyList<string>, bool> isHeader) =>
        Find(file, isHeader, ",;\t") ?? Find(file, isHeader, " ");

    /// <summary>All rows of a file, however wide.</summary>
    internal static Table WithoutHeader(TextFile file, char delimiter) =>
        new(file, delimiter, [], 1, new RowScanner(file, delimiter, 0, 1)) { Width = Limits.Columns };

    /// <summary>The same file under another header, with this table's header as its first row.</summary>
    internal Table WithHeaderAbove(string[] header)
    {
        var body = new RowScanner(_file, _delimiter, 0, 1);
        while (body.Line < HeaderOrigin.Line)
        {
            body.SkipLine();
        }

        return new Table(_file, _delimiter, header, HeaderOrigin.Line, body);
    }

    internal static InputException NoHeader(TextFile file, string expected)
    {
        var text = file.Text.AsSpan().TrimStart();
        var line = file.Text.AsSpan(0, file.Text.Length - text.Length).Count('\n') + 1;
        var limit = HasLinesBeyondTitle(file.Text) ? $", within the limit of {Limits.TitleLines} lines of title" : "";
        return new InputException(file.At(line), $"no header with {expected}{limit}; the file begins with {Wording.QuoteLine(text)}");
    }

    private static Table? Find(TextFile file, Func<IReadOnlyList<string>, bool> isHeader, string delimiters)
    {
        var lines = new RowScanner(file, ',', 0, 1);
        for (var tried = 0; tried <= Limits.TitleLines && !lines.AtEnd; lines.SkipLine())
        {
            tried += file.Text[lines.Position] == '\n' ? 0 : 1;
            Table? best = null;
            foreach (var delimiter in file.Text[lines.Position] == '\n' ? "" : delimiters)
            {
                var scanner = new RowScanner(file, delimiter, lines.Position, lines.Line);
                var cells = Cells(file.Text, scanner.Next() ?? []);
                cells = delimiter == ' ' ? SpacedHeader(file, cells, scanner) : cells;
                var header = WithoutEmptyEnd(cells);
                if (header.Length > (best?.Header.Count ?? 0) && isHeader(header))
                {
                    best = new Table(file, delimiter, cells, lines.Line, scanner);
                }
            }

            if (best is not null)
            {
                return best;
            }
        }

        return null;
    }

    // Words are a header only above a row of as many cells. Spaces cannot show the empty corner of a matrix, so it is put back.
    private static string[] SpacedHeader(TextFile file, string[] words, RowScanner below)
    {
        words = words is ["#" or "%", .. var rest] ? rest : words;
        var scanner = new RowScanner(file, ' ', below.Position, below.Line);
        while (!scanner.AtEnd && (scanner.AtComment || file.Text[scanner.Position] == '\n'))
        {
            scanner.SkipLine();
        }

        var row = scanner.AtEnd ? [] : Cells(file.Text, scanner.Next() ?? []);
        return row.Length == words.Length ? words : row.Length == words.Length + 1 && words.Contains(row[0]) ? ["", .. words] : [];
    }

    private static bool HasLinesBeyondTitle(ReadOnlySpan<char> text)
    {
        var lines = 0;
        foreach (var line in text.Split('\n'))
        {
            if (!text[line].IsEmpty && ++lines > Limits.TitleLines + 1)
            {
                return true;
            }
        }

        return false;
    }

    private static string[] Cells(string text, int[] bounds)
    {
        var cells = new string[bounds.Length / 2];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = RowScanner.Cell(text, bounds[2 * column], bounds[(2 * column) + 1]).ToString();
        }

        return cells;
    }

    private static string[] WithoutEmptyEnd(string[] cells) => cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];

    private bool RepeatsHeader(TableRow row)
    {
        for (var column = 0; column < Header.Count; column++)
        {
            if (!row[column].SequenceEqual(Header[column]))
            {
                return false;
            }
        }

        // A row of a matrix can equal a header of numbered nodes.
        return Header.Any(cell => cell.Any(char.IsLetter));
    }

    private void CheckNotWider(TableRow row)
    {
        for (var column = Width; column < row.Count; column++)
        {
            if (!row[column].IsEmpty)
            {
                var advice = _delimiter == ',' ? "; a name or number with a comma in it needs quotes" : "";
                advice = _delimiter == ' ' ? "; a name with a space in it needs quotes" : advice;
                throw new InputException(
                    row.Origin, $"{Wording.Quote(row[column])} in {row.Quoted} is beyond the header's {Width} columns{advice}");
            }
        }
    }
}
