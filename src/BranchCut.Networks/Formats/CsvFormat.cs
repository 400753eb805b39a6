namespace BranchCut.Networks;

/// <summary>Lists of links and of demands in delimited text.</summary>
internal static class CsvFormat
{
    public static Draft ReadNetwork(TextFile file)
    {
        var table = Table.Find(file, Headings.NamesEnds) ?? throw Table.NoHeader(file, "the columns source and target");
        var draft = new Draft(file);
        var source = table.Column(Headings.Source)!.Value;
        var target = table.Column(Headings.Target)!.Value;
        var length = table.Column(Headings.Length);
        if (length is { } column && Names.Key(Headings.Unit(table.Header[column])) is not ("" or "km" or "kilometers" or "kilometres"))
        {
            throw new InputException(table.HeaderOrigin, $"the lengths in {Wording.Quote(table.Header[column])} must be in km");
        }

        NoteIgnored(table, [source, target, length ?? source], draft);
        foreach (var row in table.Rows)
        {
            var link = new DraftLink(row.Text(source), row.Text(target), row.OptionalReal(length, "km"), IsOneWay: false, row.Origin);
            draft.MentionNode(link.Source, row.Origin);
            draft.MentionNode(link.Target, row.Origin);
            draft.AddLink(link);
        }

        return draft;
    }

    public static Draft ReadDemands(TextFile file, Network network)
    {
        if (Table.Find(file, Headings.NamesEnds) is not { } table)
        {
            return new MatrixFormat(file, network).Read()
                ?? throw Table.NoHeader(file, "the columns source, target and value, nor with the network's nodes for a square matrix");
        }

        var draft = new Draft(file);
        var source = table.Column(Headings.Source)!.Value;
        var target = table.Column(Headings.Target)!.Value;
        var value = table.Column(Headings.Value)
            ?? throw new InputException(table.HeaderOrigin, $"no column \"value\" in {Wording.Quote(string.Join(',', table.Header))}");
        var deviation = table.Column("deviation");
        var load = table.Column("load");
        var isPercent = load is { } column && Headings.Unit(table.Header[column]) == "%";
        NoteIgnored(table, [source, target, value, deviation ?? source, load ?? source], draft);
        foreach (var row in table.Rows)
        {
            var probability = isPercent && !row[load!.Value].EndsWith('%') ? row.OptionalNumber(load) / 100 : row.OptionalNumber(load);
            var demand = new DraftDemand(row.Text(source), row.Text(target), row.Number(value), row.Origin);
            draft.AddDemand(demand with { Deviation = row.OptionalNumber(deviation), Load = probability });
        }

        return draft;
    }

    private static void NoteIgnored(Table table, List<int> used, Draft draft)
    {
        var ignored = new List<string>();
        for (var column = 0; column < table.Header.Count; column++)
        {
            if (!used.Contains(column) && table.Header[column].Length > 0)
            {
                ignored.Add(Wording.Quote(table.Header[column]));
            }
        }

        draft.Notes.Add("ignored", ignored, "column");
    }
}
