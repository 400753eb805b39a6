namespace BranchCut.Networks;

/// <summary>The rows of a file that has no header to tell its delimiter by.</summary>
internal static class BareRows
{
    public static List<TableRow> Of(TextFile file)
    {
        var rows = new List<TableRow>();
        foreach (var row in Table.WithoutHeader(file, DelimiterOf(file.Text)).Rows)
        {
            // Room is left for a title and two counts above the links.
            Limits.Check(rows.Count - Limits.TitleLines - 2, Limits.Links, "links", row.Origin);
            rows.Add(row);
        }

        return rows;
    }

    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        cell.ContainsAnyInRange('0', '9') && cell[0] is not ('e' or 'E') && cell.Trim("0123456789.,eE+- ").IsEmpty;

    // The last row decides, because the first ones may be a title or counts.
    private static char DelimiterOf(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> last;
        do
        {
            var start = text.LastIndexOf('\n') + 1;
            last = text[start..];
            text = text[..Math.Max(0, start - 1)];
        }
        while (!text.IsEmpty && last.Trim(" \t,;") is [] or ['#', ..]);

        var words = last.ToString().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        var isSpaced = last.Contains('{') || (words.Length > 2 && last.Trim().Contains(' ') && Array.TrueForAll(words, IsLoneNumber));
        return isSpaced ? ' ' : last.Contains('\t') ? '\t' : last.Contains(';') ? ';' : last.Contains(',') ? ',' : ' ';

        static bool IsLoneNumber(string word) => IsNumber(word) && word.Trim(',') == word;
    }
}
