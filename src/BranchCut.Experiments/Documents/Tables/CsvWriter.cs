using System.Globalization;
using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Documents;

/// <summary>A table as CSV: numbers unrounded and ungrouped, and no text that a spreadsheet would run as a formula.</summary>
internal static partial class CsvWriter
{
    public static string Write(Sheet sheet)
    {
        var headings = sheet.Headings.Select((heading, column) => Text(HidesPercent(sheet, column) ? $"{heading} (%)" : heading));
        return string.Concat(sheet.Rows.Select(row => row.Select(Field)).Prepend(headings).Select(row => string.Join(',', row) + "\n"));
    }

    private static bool HidesPercent(Sheet sheet, int column) =>
        !sheet.Headings[column].Contains('%')
        && sheet.Rows.Select(row => row[column]).Where(IsNumber).ToList() is [_, ..] numbers
        && numbers.TrueForAll(cell => cell.Text.EndsWith('%'));

    // A text that says more than its number, such as "≥ 12", is kept.
    private static bool IsNumber(Cell cell) =>
        cell.Value is { } value && double.IsFinite(value) && Number().IsMatch(cell.Text.Replace(",", "").Replace('−', '-').TrimEnd('%'));

    private static string Field(Cell cell) => IsNumber(cell)
        ? (cell.Value!.Value + 0.0).ToString("G15", CultureInfo.InvariantCulture)
        : Text(cell.Value is null ? cell.Text : Grouping().Replace(cell.Text, ""));

    private static string Text(string raw)
    {
        var text = PlainText.Clean(raw);
        var isFormula = raw is ['\t' or '\r', ..] || (text.TrimStart() is ['=' or '+' or '-' or '@', ..] && !Number().IsMatch(text));
        text = isFormula ? "'" + text : text;
        return text.AsSpan().ContainsAny(",\";") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    [GeneratedRegex(@"^[-+]?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex Number();

    [GeneratedRegex("(?<=[0-9]),(?=[0-9]{3})")]
    private static partial Regex Grouping();
}
