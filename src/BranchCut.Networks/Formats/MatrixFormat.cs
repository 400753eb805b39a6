namespace BranchCut.Networks;

/// <summary>A square matrix of demands as a spreadsheet holds it: a row for each source and a column for each target.</summary>
internal static class MatrixFormat
{
    /// <summary>The matrix's demands by row and then by column, or null if the file is no matrix.</summary>
    public static Draft? Read(TextFile file, Network network)
    {
        var draft = new Draft(file);
        if (FindBare(file, network) is { } bare)
        {
            draft.Notes.Add("the matrix names no nodes, so its rows and columns were taken in the network's order of nodes");
            ReadRows(bare, first: 0, hasRowNames: false, network, draft);
        }
        else if (Table.Find(file, cells => NamesNodes(cells, network)) is { } table)
        {
            ReadNamed(table, network, draft);
        }
        else
        {
            return null;
        }

        draft.Notes.Add("read as a square matrix, with a row for each source and a column for each target");
        return draft;
    }

    // Only the exact size tells bare numbers from a matrix of numbered nodes, which has one more row.
    private static Table? FindBare(TextFile file, Network network)
    {
        var size = network.Nodes.Count;
        var first = Table.Find(file, cells => cells.Count > 1 && (cells.All(IsNumeric) || NamesNodes(cells, network)));
        if (first is null || first.Header.Count != size || !first.Header.All(IsNumeric) || IsHeaderOfNumbers(first, network))
        {
            return null;
        }

        return first.WithHeaderAbove([.. network.Nodes.Select(node => node.Name)]);
    }

    private static bool IsHeaderOfNumbers(Table table, Network network) =>
        NamesNodes(table.Header, network) && (table.Header[0].Length == 0 || table.Rows.Count() >= network.Nodes.Count);

    private static bool IsNumeric(string cell) => cell is "" or "-" || (cell.Any(char.IsAsciiDigit) && cell.All("0123456789.,eE+- ".Contains));

    // Half is enough, so that a misspelled node is reported as that and not as a missing header.
    private static bool NamesNodes(IReadOnlyList<string> cells, Network network)
    {
        var known = cells.Where(cell => network.Find(Names.Clean(cell)) is not null).Distinct().Count();
        return known >= 2 && 2 * known >= cells.Count(cell => cell.Length > 0);
    }

    private static void ReadNamed(Table table, Network network, Draft draft)
    {
        var header = table.Header;
        var start = header.TakeWhile(cell => cell.Length == 0).Count();

        // The corner holds nothing or a caption. Where a node stands there, the rows have no names.
        var isNode = network.Find(Names.Clean(header[start])) is not null;
        var isCaption = !isNode && (start == 0 || table.Rows.FirstOrDefault()?[start - 1].IsEmpty == true);
        var first = isCaption ? start + 1 : start;
        var seen = new HashSet<int>();
        foreach (var name in header.Skip(first))
        {
            if (!seen.Add(network.Require(name, table.HeaderOrigin)))
            {
                throw new InputException(table.HeaderOrigin, $"the matrix has two columns for {Wording.Quote(name)}");
            }
        }

        if (first == 0)
        {
            draft.Notes.Add("the matrix's rows have no names, so they were taken in the order of its columns");
        }

        ReadRows(table, first, hasRowNames: first > 0, network, draft);
    }

    private static void ReadRows(Table table, int first, bool hasRowNames, Network network, Draft draft)
    {
        var size = table.Header.Count - first;
        var sources = new HashSet<int>();
        var last = table.HeaderOrigin;
        foreach (var row in table.Rows)
        {
            if (sources.Count == size)
            {
                throw new InputException(row.Origin, $"the row {row.Quoted} is one too many for a square matrix of {size} columns");
            }

            var source = hasRowNames ? row.Text(first - 1) : table.Header[sources.Count];
            if (!sources.Add(network.Require(source, row.Origin)))
            {
                throw new InputException(row.Origin, $"the matrix has two rows for {Wording.Quote(source)}");
            }

            for (var column = first; column < Math.Min(row.Count, table.Header.Count); column++)
            {
                if (row[column] is not ("" or "-" or "\u2013" or "\u2014") && row.Number(column) is not 0 and var value)
                {
                    draft.AddDemand(new DraftDemand(source, table.Header[column], value, row.Origin));
                }
            }

            last = row.Origin;
        }

        if (sources.Count < size)
        {
            throw new InputException(last, $"the matrix has {size} columns but {Wording.Count(sources.Count, "row")}; is the file truncated?");
        }
    }
}
