namespace BranchCut.Networks;

/// <summary>A plain list of links without a header: two nodes and perhaps a length on each line, perhaps below one or two counts.</summary>
internal static class EdgeListFormat
{
    /// <summary>The network, or null if the rows are no such list.</summary>
    public static Draft? Read(TextFile file, List<TableRow> rows)
    {
        var first = Enumerable.Range(0, Math.Min(rows.Count, Limits.TitleLines + 1)).FirstOrDefault(index => Opens(rows, index), -1);
        if (first < 0 || (first > 0 && IsUnknownHeader(rows[first - 1], rows[first])))
        {
            return null;
        }

        var counts = rows[first..].TakeWhile(row => row.Filled == 1 && IsWhole(row[0])).Take(2).ToList();
        var links = rows[(first + counts.Count)..];
        var announced = counts.ConvertAll(row => Whole(row, 0));
        if (counts.Count == 0 && BeginsWithCounts(links))
        {
            announced = [Whole(links[0], 0), Whole(links[0], 1)];
            links.RemoveAt(0);
        }

        var draft = new Draft(file);
        links.ForEach(row => AddLink(row, draft));
        CheckCounts(announced, draft, rows[first].Origin);
        var third = links.Exists(row => IsLength(row[2])) ? " and a length in km" : "";
        draft.Notes.Add($"read as a list of links without a header, with two nodes{third} on each line");
        draft.Notes.Add("skipped", first, "line", " of title");
        return draft;
    }

    private static bool IsWhole(ReadOnlySpan<char> cell) => !cell.IsEmpty && !cell.ContainsAnyExceptInRange('0', '9');

    private static bool IsLength(ReadOnlySpan<char> cell) => BareRows.IsNumber(cell);

    private static int Whole(TableRow row, int column) => Numbers.Whole(row.Text(column), "the count", row.Origin);

    // Whether the counts or the links begin here. Two words are a link, and no title, only if one of them comes again as a node.
    private static bool Opens(List<TableRow> rows, int index)
    {
        var row = rows[index];
        if (row[0].StartsWith('%'))
        {
            return false;
        }

        var isNumbered = IsWhole(row[0]) && (row.Filled == 1 || IsWhole(row[1]));
        var hasLength = IsLength(row[2]) || row[2].StartsWith('{');
        var recurs = row.Filled > 1 && rows.Skip(index + 1).Any(other => SharesNode(row, other));
        return isNumbered || (hasLength && (recurs || index == rows.Count - 1 || rows.Count == 2)) || (row.Filled == 2 && recurs);
    }

    private static bool SharesNode(TableRow row, TableRow other) => IsEndOf(other, row[0]) || IsEndOf(other, row[1]);

    private static bool IsEndOf(TableRow link, ReadOnlySpan<char> node) => node.SequenceEqual(link[0]) || node.SequenceEqual(link[1]);

    // Its columns may mean anything. It may also be a first link that is mistyped, which must not pass for a title.
    private static bool IsUnknownHeader(TableRow above, TableRow first) =>
        first.Filled > 1 && above.Filled == first.Filled && !above[0].StartsWith('%') && !above[0].StartsWith('#');

    // Where links have no lengths, only the numbers can tell "nodes links" from a link.
    private static bool BeginsWithCounts(List<TableRow> rows)
    {
        if (rows is not [{ Filled: 2 } first, var second, ..] || !IsWhole(first[0]) || !IsWhole(first[1]))
        {
            return false;
        }

        var nodes = rows.Skip(1).SelectMany(row => new[] { row[0].ToString(), row[1].ToString() }).ToHashSet();
        var isNoNode = !nodes.Contains(first.Text(1));
        var fits = first[0].SequenceEqual(Numbers.Show(nodes.Count));
        var isExact = first[1].SequenceEqual(Numbers.Show(rows.Count - 1));
        return second.Filled > 2
            ? first.Count == 2 || isExact
            : (fits && (isExact || isNoNode)) || (isExact && isNoNode && !nodes.Contains(first.Text(0)));
    }

    private static void AddLink(TableRow row, Draft draft)
    {
        if (row.Filled is < 2 or > 3)
        {
            var advice = row.Filled > 3 ? "; add a header that names the columns, such as source, target and length" : "; is it truncated?";
            throw new InputException(row.Origin, $"no header, and the row {row.Quoted} is not two nodes and perhaps a length{advice}");
        }

        var link = new DraftLink(row.Text(0), row.Text(1), null, IsOneWay: false, row.Origin);
        draft.MentionNode(link.Source, row.Origin);
        draft.MentionNode(link.Target, row.Origin);
        if (row[2].StartsWith('{'))
        {
            GraphAttributes.AddLink(draft, link, Dictionary(row));
        }
        else
        {
            draft.AddLink(link with { Length = row.OptionalLength(2, "", draft.Notes) });
        }
    }

    // NetworkX writes a link's attributes as Python does: {'length': 120, 'weight': 1}.
    private static Element Dictionary(TableRow row)
    {
        var attributes = row[2].EndsWith('}')
            ? new Element("link", row.Origin)
            : throw new InputException(row.Origin, $"the brace in {row.Quoted} is never closed; is the file truncated?");
        foreach (var entry in row.Text(2)[1..^1].Split(','))
        {
            if (entry.Split(':', 2) is [var name, var value])
            {
                attributes.Add(new Element(name.Trim(' ', '\'', '"'), row.Origin, value.Trim(' ', '\'', '"')));
            }
        }

        return attributes;
    }

    private static void CheckCounts(List<int> counts, Draft draft, SourceLine origin)
    {
        var nodes = draft.Nodes.Count;
        var links = draft.Links.Count;
        var agree = counts switch
        {
            [var either] => either == links || either == nodes,
            [var ofNodes, var ofLinks] => ofNodes >= nodes && (ofLinks == links || 2L * ofLinks == links),
            _ => true,
        };
        var stated = string.Join(" and ", counts);
        if (!agree)
        {
            var found = $"{Wording.Count(nodes, "node")} and {Wording.Count(links, "link")}";
            throw new InputException(origin, $"the file begins by counting {stated}, but has {found}; is it truncated?");
        }

        if (counts.Count > 0)
        {
            draft.Notes.Add($"took the {stated} above the links as {(counts.Count == 1 ? "a count" : "the counts of nodes and links")}");
        }

        draft.Notes.Add("left out", counts.Count == 2 ? counts[0] - nodes : 0, "counted node", " that no link names");
    }
}
