using System.Globalization;

namespace BranchCut;

/// <summary>
/// Reads MPS whose names hold no spaces. HiGHS's reader is not used because it gives no line numbers and passes over entries
/// that it does not understand. As there, a marked integer variable without any bound is binary.
/// </summary>
internal sealed class MpsReader(TextReader reader, string file)
{
    private const double Infinite = 1e20;
    private readonly MpsContent content = new();
    private readonly Dictionary<string, string> setNames = [];
    private string section = "";
    private int line;
    private bool inIntegers;

    public Model Read()
    {
        while (reader.ReadLine() is { } text)
        {
            line++;
            var fields = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length == 0 || fields[0][0] == '*')
            {
                continue;
            }

            if (!IsHeader(text, fields))
            {
                ReadData(fields);
            }
            else if (StartSection(fields) == "ENDATA")
            {
                return content.ToModel();
            }
        }

        throw section == ""
            ? new SolverInputException($"{file}: the file is empty")
            : Bad("the file ends without ENDATA; is it truncated?");
    }

    // Free MPS lets data start in the first column too.
    private bool IsHeader(string text, string[] fields) =>
        section == "" || (!char.IsWhiteSpace(text[0]) && fields[0].ToUpperInvariant() switch
        {
            "MAX" or "MIN" or "MAXIMIZE" or "MINIMIZE" => section != "OBJSENSE",
            "OBJSENSE" or "QSECTION" or "QCMATRIX" or "CSECTION" => fields.Length <= 2 || section != "COLUMNS",
            _ => fields.Length == 1,
        });

    private string StartSection(string[] fields)
    {
        section = fields[0].ToUpperInvariant();
        switch (section)
        {
            case "NAME":
                content.Name = fields.Length > 1 ? fields[1] : content.Name;
                break;
            case "OBJSENSE" when fields.Length > 1:
                ReadData(fields[1..]);
                break;
            case "OBJSENSE" or "ROWS" or "COLUMNS" or "RHS" or "RANGES" or "BOUNDS" or "ENDATA":
                break;
            default:
                throw Bad($"{Quote(fields[0])} is no section of a linear MPS model (NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS)");
        }

        return section;
    }

    private void ReadData(string[] fields)
    {
        switch (section)
        {
            case "OBJSENSE":
                content.IsMaximization = fields[0].ToUpperInvariant() switch
                {
                    "MAX" or "MAXIMIZE" => true,
                    "MIN" or "MINIMIZE" => false,
                    _ => throw Bad($"the sense {Quote(fields[0])} is neither MIN nor MAX"),
                };
                break;
            case "ROWS":
                ReadRow(fields);
                break;
            case "COLUMNS":
                ReadColumn(fields);
                break;
            case "RHS" or "RANGES":
                ReadSides(fields);
                break;
            case "BOUNDS":
                ReadBound(fields);
                break;
            default:
                throw Bad($"{Quote(fields[0])} stands before ROWS");
        }
    }

    private void ReadRow(string[] fields)
    {
        if (fields is not [[var kind], var name] || !"NLGE".Contains(kind, StringComparison.OrdinalIgnoreCase))
        {
            throw Bad($"a row is N, L, G or E and a name without spaces, not {Quote(string.Join(' ', fields))}");
        }

        if (!content.Rows.TryAdd(name, new MpsRow(char.ToUpperInvariant(kind))))
        {
            throw Bad($"the row {Quote(name)} is declared twice");
        }
    }

    private void ReadColumn(string[] fields)
    {
        if (fields is [_, "'MARKER'", var marker])
        {
            inIntegers = marker == "'INTORG'" || (marker == "'INTEND'" ? false : throw Bad($"unknown marker {Quote(marker)}"));
            return;
        }

        if (fields.Length is not (3 or 5))
        {
            throw Bad($"expected a column and one or two pairs of row and value, not {Quote(string.Join(' ', fields))}");
        }

        if (!content.Columns.TryGetValue(fields[0], out var column))
        {
            content.Columns[fields[0]] = column = new MpsColumn(content.Columns.Count) { IsInteger = inIntegers };
        }

        for (var k = 1; k < fields.Length; k += 2)
        {
            var value = Number(fields[k + 1]);
            if (Math.Abs(value) >= 1e15)
            {
                throw Bad($"the coefficient {Quote(fields[k + 1])} is too large; the limit is 1e15");
            }

            if (!RowNamed(fields[k]).Terms.TryAdd(column.Index, value))
            {
                throw Bad($"the column {Quote(fields[0])} has two entries in the row {Quote(fields[k])}");
            }
        }
    }

    private void ReadSides(string[] fields)
    {
        if (fields.Length is < 2 or > 5)
        {
            throw Bad($"expected one or two pairs of row and value, not {Quote(string.Join(' ', fields))}");
        }

        RequireOneSet(fields.Length % 2 == 1 ? fields[0] : "");
        for (var k = fields.Length % 2; k < fields.Length; k += 2)
        {
            var row = RowNamed(fields[k]);
            var value = Number(fields[k + 1]);
            if ((section == "RHS" ? row.Side : row.Range) is not null)
            {
                throw Bad($"the row {Quote(fields[k])} stands twice in {section}");
            }

            if (section == "RANGES")
            {
                row.Range = value;
            }
            else
            {
                var isFree = row.Kind == (value > 0 ? 'L' : 'G');
                row.Side = double.IsFinite(value) || isFree ? value : throw Bad($"no activity can meet {Quote(fields[k + 1])}");
            }
        }
    }

    private void ReadBound(string[] fields)
    {
        var kind = fields[0].ToUpperInvariant();
        var hasValue = kind is not ("FR" or "MI" or "PL" or "BV") || fields.Length == 4;
        var at = fields.Length - (hasValue ? 2 : 1);
        if (at is not (1 or 2))
        {
            throw Bad($"expected a kind of bound, a set, a column and a value, not {Quote(string.Join(' ', fields))}");
        }

        RequireOneSet(at == 2 ? fields[1] : "");
        var column = content.Columns.GetValueOrDefault(fields[at]) ?? throw Bad($"unknown column {Quote(fields[at])}");
        if (!column.TrySetBound(kind, hasValue ? Number(fields[^1]) : 0))
        {
            throw Bad($"the bound {Quote(string.Join(' ', fields))} is of an unknown kind, or leaves no finite value");
        }
    }

    private void RequireOneSet(string name)
    {
        if (!setNames.TryAdd(section, name) && setNames[section] != name)
        {
            throw Bad($"{section} holds a second set, {Quote(name)}; keep only one");
        }
    }

    private MpsRow RowNamed(string name) => content.Rows.GetValueOrDefault(name) ?? throw Bad($"unknown row {Quote(name)}");

    private double Number(string text)
    {
        var plain = text.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" ? $"{(text[0] == '-' ? "-" : "")}1e30" : text;
        if (!double.TryParse(plain.Replace('D', 'E').Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || double.IsNaN(value))
        {
            throw Bad($"{Quote(text)} is no number");
        }

        return Math.Abs(value) >= Infinite ? value * double.PositiveInfinity : value;
    }

    private static string Quote(string text) =>
        $"\"{string.Concat(text.Take(60).Select(c => char.IsControl(c) ? '?' : c))}{(text.Length > 60 ? "..." : "")}\"";

    private SolverInputException Bad(string cause) => new($"{file}:{line}: {cause}");
}
