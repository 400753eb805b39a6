namespace BranchCut.Networks;

/// <summary>A network as a square matrix whose entries are the links' lengths. Its rows and columns may have names.</summary>
internal static class DistanceMatrixFormat
{
    /// <summary>The network, or null if the rows are no such matrix.</summary>
    public static Draft? Read(TextFile file, List<TableRow> rows)
    {
        var draft = new Draft(file);
        if ((Labeled(rows) ?? Unlabeled(rows, draft.Notes)) is not { } matrix)
        {
            return null;
        }

        matrix.Names.ForEach(name => draft.AddNode(name, null, null, matrix.Origin));
        var awaited = Enumerable.Range(0, matrix.Names.Count).ToHashSet();
        foreach (var (place, row) in matrix.Rows.Index())
        {
            var source = matrix.Offset == 0 ? place : draft.IndexOf(row.Text(0), row.Origin);
            if (!awaited.Remove(source) || row.Filled > matrix.Offset + matrix.Names.Count)
            {
                throw new InputException(row.Origin, $"the row {row.Quoted} repeats a node, or is wider than the square matrix");
            }

            AddLinks(row, source, matrix, draft);
        }

        if (awaited.Count > 0)
        {
            var missing = Wording.Some([.. awaited.Select(node => Wording.Quote(matrix.Names[node]))]);
            throw new InputException(rows[^1].Origin, $"the square matrix has no row for {missing}; is the file truncated?");
        }

        Interpret(draft);
        return draft;
    }

    private static bool IsNoLink(ReadOnlySpan<char> cell) =>
        cell is "-" or "\u2013" or "\u2014" or "\u221E" or "-1"
        || Numbers.IsMissing(cell)
        || (cell[0] == '0' && cell.Trim("0.,eE+").IsEmpty);

    private static bool IsEntries(TableRow row) =>
        Enumerable.Range(0, row.Count).All(column => IsNoLink(row[column]) || BareRows.IsNumber(row[column]));

    private static List<string> Cells(TableRow row, int start) =>
        [.. Enumerable.Range(start, Math.Max(0, row.Filled - start)).Select(column => row[column].ToString())];

    // Under a corner that is not empty, only the size and an empty diagonal tell a matrix from a list of links.
    private static Matrix? Labeled(List<TableRow> rows)
    {
        foreach (var (index, header) in rows.Take(Math.Min(rows.Count - 1, Limits.TitleLines + 1)).Index())
        {
            var size = rows.Count - index - 1;
            var hasEmptyCorner = header[0].IsEmpty;
            if (header.Filled < 2 || !(hasEmptyCorner || header.Filled == size || header.Filled == size + 1))
            {
                continue;
            }

            var names = Cells(header, hasEmptyCorner ? 1 : header.Filled - size);
            var body = rows[(index + 1)..];
            bool IsRowOfNode(TableRow row) => names.IndexOf(row[0].ToString()) is >= 0 and var node && IsNoLink(row[node + 1]);
            var isNamed = hasEmptyCorner || !IsEntries(header) || header.Filled > 3;
            if (names.Count > 1 && isNamed && (hasEmptyCorner ? IsRowOfNode(body[0]) : body.TrueForAll(IsRowOfNode)))
            {
                return new Matrix(names, body, Offset: 1, header.Origin);
            }
        }

        return null;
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
            return new Matrix(Cells(rows[start - 1], 0), body, Offset: 0, rows[start - 1].Origin);
        }

        notes.Add($"the matrix names no nodes, so they are numbered from 1 to {size}");
        return new Matrix([.. Enumerable.Range(1, size).Select(node => Numbers.Show(node))], body, Offset: 0, body[0].Origin);
    }

    private static void AddLinks(TableRow row, int source, Matrix matrix, Draft draft)
    {
        for (var column = matrix.Offset; column < row.Filled; column++)
        {
            if (!IsNoLink(row[column]))
            {
                var length = row.OptionalLength(column, "", draft.Notes);
                var target = matrix.Names[column - matrix.Offset];
                draft.AddLink(new DraftLink(matrix.Names[source], target, length, IsOneWay: true, row.Origin));
            }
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

    /// <summary>The nodes of the columns, and the rows, whose entries begin in the column <c>Offset</c>.</summary>
    private sealed record Matrix(List<string> Names, List<TableRow> Rows, int Offset, SourceLine Origin);
}
