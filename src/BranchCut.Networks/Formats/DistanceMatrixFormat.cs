namespace BranchCut.Networks;

/// <summary>A network as a square matrix whose entries are the links' lengths. Its rows and columns may have names.</summary>
internal static class DistanceMatrixFormat
{
    /// <summary>The network, or null if the rows are no such matrix.</summary>
    public static Draft? Read(TextFile file, List<TableRow> rows)
    {
        var draft = new Draft(file);
        if ((Labeled(rows, draft.Notes) ?? Unlabeled(rows, draft.Notes)) is not { } matrix)
        {
            return null;
        }

        matrix.Columns.ForEach(column => draft.AddNode(column.Name, null, null, matrix.Header.Origin));
        var awaited = Enumerable.Range(0, matrix.Columns.Count).ToHashSet();
        foreach (var (place, row) in matrix.Rows.Index())
        {
            var source = matrix.NameColumn is { } names ? NodeOf(row.Text(names), row.Origin, draft) : place;
            if (!awaited.Remove(source) || row.Filled > matrix.Width)
            {
                throw new InputException(row.Origin, $"the row {row.Quoted} repeats a node, or is wider than the square matrix");
            }

            AddLinks(row, source, matrix, draft);
        }

        if (awaited.Count > 0)
        {
            var missing = Wording.Some([.. awaited.Select(node => Wording.Quote(matrix.Columns[node].Name))]);
            throw new InputException(rows[^1].Origin, $"the square matrix has no row for {missing}; is the file truncated?");
        }

        Interpret(draft);
        return draft;
    }

    private static bool IsNoLink(ReadOnlySpan<char> cell) =>
        cell is "-" or "\u2013" or "\u2014" or "\u221E" or "-1"
        || Numbers.IsMissing(cell)
        || (cell[0] == '0' && cell.Trim("0.,eE+").IsEmpty);

    private static bool IsEntry(ReadOnlySpan<char> cell) => IsNoLink(cell) || BareRows.IsNumber(cell);

    private static bool IsEntries(TableRow row) => Enumerable.Range(0, row.Count).All(column => IsEntry(row[column]));

    private static bool IsSameName(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase);

    // A header may be in capitals, but two nodes may also differ in case only.
    private static int NodeOf(string name, SourceLine origin, Draft draft) =>
        draft.IndexOf(draft.Nodes.FindAll(node => IsSameName(node.Id, name)) is [var only] ? only.Id : name, origin);

    private static List<Column> Headed(TableRow header, int start, int shift = 0) =>
    [
        .. Enumerable.Range(start, header.Filled - start)
            .Where(index => !header[index].IsEmpty)
            .Select(index => new Column(index + shift, header.Text(index))),
    ];

    private static Matrix? Labeled(List<TableRow> rows, Notes notes) =>
        rows.Take(Math.Min(rows.Count - 1, Limits.TitleLines + 1))
            .Select((header, index) => UnderEmptyCorner(header, rows, index + 1, notes) ?? UnderFullHeader(header, rows, index + 1))
            .FirstOrDefault(matrix => matrix is not null);

    // The rows' names stand under an empty heading. A column of text that has no row of its own holds remarks.
    private static Matrix? UnderEmptyCorner(TableRow header, List<TableRow> rows, int start, Notes notes)
    {
        var corner = Enumerable.Range(0, header.Count).FirstOrDefault(index => header[index].IsEmpty && !rows[start][index].IsEmpty, -1);
        var columns = Headed(header, 0);
        if (corner < 0 || columns.Count < 2 || (corner > 0 && IsEntries(header)))
        {
            return null;
        }

        var body = rows[start..];
        var names = body.Select(row => row[corner].ToString()).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (!columns.Exists(column => names.Contains(column.Name)))
        {
            return null;
        }

        var remarks = columns.FindAll(column => !names.Contains(column.Name) && !body.TrueForAll(row => IsEntry(row[column.Index])));
        notes.Add("ignored", remarks.ConvertAll(column => Wording.Quote(column.Name)), "column");
        return new Matrix(header, [.. columns.Except(remarks)], body, corner, Math.Max(header.Filled, corner + 1));
    }

    // The corner has a caption, or is left out. Only the size and an empty diagonal then tell a matrix from a list of links.
    private static Matrix? UnderFullHeader(TableRow header, List<TableRow> rows, int start)
    {
        var size = rows.Count - start;
        var captions = header.Filled - size;
        if (size < 2 || captions is not (0 or 1) || (header.Filled <= 3 && IsEntries(header)))
        {
            return null;
        }

        var columns = Headed(header, captions, shift: 1 - captions);
        bool IsRowOfNode(TableRow row) => columns.Exists(column => IsSameName(column.Name, row[0]) && IsNoLink(row[column.Index]));
        return rows.Skip(start).All(IsRowOfNode) ? new Matrix(header, columns, rows[start..], NameColumn: 0, size + 1) : null;
    }

    private static Matrix? Unlabeled(List<TableRow> rows, Notes notes)
    {
        var start = rows.FindIndex(row => row.Count > 1 && IsEntries(row));
        if (start is < 0 or > Limits.TitleLines)
        {
            return null;
        }

        // One row too many is a header of numbered nodes, unless the rows are short enough to be links.
        start += rows[start].Filled > 3 && rows.Count - start == rows[start].Filled + 1 ? 1 : 0;
        var body = rows[start..];
        var size = body.Count;
        var isSquare = size > 1 && body.Max(row => row.Count) >= size && body.Max(row => row.Filled) <= size;
        if (!isSquare || !body.Index().All(row => IsEntries(row.Item) && IsNoLink(row.Item[row.Index])))
        {
            return null;
        }

        if (start > 0 && rows[start - 1].Filled == size)
        {
            notes.Add("took the line above the matrix as the names of its nodes");
            return new Matrix(rows[start - 1], Headed(rows[start - 1], 0), body, NameColumn: null, size);
        }

        notes.Add($"the matrix names no nodes, so they are numbered from 1 to {size}");
        var numbered = Enumerable.Range(0, size).Select(index => new Column(index, Numbers.Show(index + 1)));
        return new Matrix(body[0], [.. numbered], body, NameColumn: null, size);
    }

    private static void AddLinks(TableRow row, int source, Matrix matrix, Draft draft)
    {
        foreach (var column in matrix.Columns.TakeWhile(column => column.Index < row.Count).Where(column => !IsNoLink(row[column.Index])))
        {
            var length = row.OptionalLength(column.Index, "", draft.Notes);
            draft.AddLink(new DraftLink(matrix.Columns[source].Name, column.Name, length, IsOneWay: true, row.Origin));
        }
    }

    private static void Interpret(Draft draft)
    {
        if (!draft.Links.TrueForAll(link => link.Length == 1))
        {
            draft.Notes.Add("read as a distance matrix, in which each positive entry is a link of that many km");
            return;
        }

        draft.Notes.Add("read as an adjacency matrix, in which each 1 is a link without a length");
        for (var index = 0; index < draft.Links.Count; index++)
        {
            draft.Links[index] = draft.Links[index] with { Length = null };
        }
    }

    private sealed record Column(int Index, string Name);

    private sealed record Matrix(TableRow Header, List<Column> Columns, List<TableRow> Rows, int? NameColumn, int Width);
}
