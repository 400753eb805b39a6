namespace BranchCut.Networks;

/// <summary>Lists of links and of demands in delimited text.</summary>
internal static class CsvFormat
{
    /// <summary>The network, or null if the file has no header with a source and a target.</summary>
    public static Draft? ReadNetwork(TextFile file)
    {
        if (Table.Find(file, Headings.NamesEnds) is not { } table || IsMatrixHeader(table))
        {
            return null;
        }

        var draft = new Draft(file);
        var source = table.Column("source")!.Value;
        var target = table.Column("target")!.Value;
        var key = table.Column("key");
        var lengthOf = Lengths(table, draft.Notes);
        foreach (var row in table.Rows)
        {
            var link = new DraftLink(row.Text(source), row.Text(target), lengthOf(row), IsOneWay: false, row.Origin)
            {
                Key = key is { } keyed ? row[keyed].ToString() : null,
            };
            draft.MentionNode(link.Source, row.Origin);
            draft.MentionNode(link.Target, row.Origin);
            draft.AddLink(link);
        }

        table.NoteUnused(draft.Notes);
        return draft;
    }

    public static Draft ReadDemands(TextFile file, Network network)
    {
        if (Table.Find(file, Headings.NamesEnds) is not { } table || IsMatrixHeader(table))
        {
            return new MatrixFormat(file, network).Read()
                ?? throw Table.NoHeader(file, "the columns source, target and value, nor with the network's nodes for a square matrix");
        }

        var draft = new Draft(file);
        var source = table.Column("source")!.Value;
        var target = table.Column("target")!.Value;
        var value = table.Column("value")
            ?? throw new InputException(table.HeaderOrigin, $"no column \"value\" in {Wording.Quote(string.Join(',', table.Header))}");
        var deviation = table.Column("deviation");
        var load = table.Column("load");
        var isPercent = load is { } column && Headings.Unit(table.Header[column]) == "%";
        table.NoteUnused(draft.Notes);
        foreach (var row in table.Rows)
        {
            var probability = isPercent && !row[load!.Value].EndsWith('%') ? row.OptionalNumber(load) / 100 : row.OptionalNumber(load);
            var demand = new DraftDemand(row.Text(source), row.Text(target), row.Number(value), row.Origin);
            draft.AddDemand(demand with { Deviation = row.OptionalNumber(deviation), Load = probability });
        }

        return draft;
    }

    // Nodes may be called U and V, or Start and End. Their names then head the rows too.
    private static bool IsMatrixHeader(Table table) =>
        !Headings.Has(table.Header, Headings.Value)
        && !Headings.Has(table.Header, Headings.Length)
        && table.Rows.Take(2).Count(row => !row[0].IsEmpty && table.Header.Contains(row[0].ToString())) == 2;

    private static Func<TableRow, double?> Lengths(Table table, Notes notes)
    {
        if ((table.Column("length") ?? LengthHeading.Only(table.Header)) is not { } column)
        {
            return _ => null;
        }

        table.Use(column);
        var unit = LengthHeading.UnitOf(table.Header[column]) ?? "";
        if (LengthUnits.Find(unit) is null)
        {
            throw new InputException(table.HeaderOrigin, $"the lengths in {Wording.Quote(table.Header[column])} must be in km, m or miles");
        }

        // A column "unit" may belong to a capacity or a price, so it counts only if it holds units of length.
        var units = unit.Length > 0 ? null : table.Column(Headings.LengthUnit) ?? PlainUnits(table);
        return row => row.OptionalLength(column, units is { } own ? row[own].ToString() : unit, notes);
    }

    private static int? PlainUnits(Table table) =>
        table.UnusedColumns().Cast<int?>().FirstOrDefault(column =>
            column < table.Header.Count
            && Headings.Has([table.Header[column.Value]], Headings.For("unit"))
            && table.Rows.Any(row => !row[column.Value].IsEmpty && LengthUnits.Find(row[column.Value].ToString()) is not null));
}
