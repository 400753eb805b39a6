using System.Globalization;

namespace BranchCut;

/// <summary>
/// Reads MPS. HiGHS's reader is not used because it gives no line numbers and passes over entries that it does not understand.
/// As there, a marked integer variable without any bound is binary.
/// </summary>
internal sealed class MpsReader(List<string> lines, string file, bool isFixed)
{
    private const double LargestCoefficient = 1e15;

    private static readonly string[] Sections = ["NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"];
    private static readonly string[] NonlinearSections = ["QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION"];

    private readonly MpsContent content = new();
    private readonly Dictionary<string, string> setNames = [];
    private string section = "";
    private string lastName = "";
    private int line;
    private bool inIntegers;

    /// <summary>Reads the lines as free MPS, or else as fixed MPS, whose names may hold spaces.</summary>
    public static Model Read(List<string> lines, string file)
    {
        var free = new MpsReader(lines, file, isFixed: false);
        try
        {
            return free.Read();
        }
        catch (SolverInputException)
        {
            var byColumns = new MpsReader(lines, file, isFixed: true);
            try
            {
                return byColumns.Read();
            }
            catch (SolverInputException) when (byColumns.line <= free.line)
            {
                // The reading that got further has the fault that the user must mend.
            }

            throw;
        }
    }

    private Model Read()
    {
        foreach (var text in lines)
        {
            line++;
            var words = MpsFields.Free(text);
            if (words.Length == 0)
            {
                continue;
            }

            if (section == "ENDATA")
            {
                RequireLinear(words[0]);
            }
            else if (IsComment(text, words))
            {
                content.ReadComment(text.Trim());
            }
            else if (IsHeader(text, words))
            {
                StartSection(words);
            }
            else
            {
                ReadData(Fields(text, words));
            }
        }

        return section switch
        {
            "ENDATA" => content.ToModel(),
            "" => throw new SolverInputException($"{file}: the file is empty"),
            _ => throw Bad("the file ends without ENDATA; is it truncated?"),
        };
    }

    // A star in the first column starts a comment. Further right it may also start a name, in a line that gives a row a value.
    private bool IsComment(string text, string[] words)
    {
        if (words[0][0] != '*' || text[0] == '*' || section is not ("COLUMNS" or "RHS" or "RANGES"))
        {
            return words[0][0] == '*';
        }

        var fields = WithoutComment(words);
        var isEntry = TryNumber(fields[^1], out _) || fields is [_, "'MARKER'", _];
        var isLoneStar = words[0].Trim('*') == "" && !fields.Take(2).Any(content.Rows.ContainsKey);
        return !isEntry || isLoneStar;
    }

    // Free MPS lets data start in the first column too.
    private bool IsHeader(string text, string[] words)
    {
        var word = words[0].ToUpperInvariant();
        if (section == "" || (words.Length == 1 && Sections.Contains(word)))
        {
            return true;
        }

        return !char.IsWhiteSpace(text[0]) && word switch
        {
            "NAME" => content.Rows.Count == 0,
            "OBJSENSE" or "OBJNAME" or "QSECTION" or "QCMATRIX" or "CSECTION" => words.Length <= 2 || section != "COLUMNS",
            _ => words.Length == 1 && !AwaitsValue(),
        };
    }

    private bool AwaitsValue() =>
        (section == "OBJSENSE" && content.IsMaximization is null) || (section == "OBJNAME" && content.ObjectiveName is null);

    private void StartSection(string[] words)
    {
        if (AwaitsValue())
        {
            throw Bad($"{section} has no value before {Quote(words[0])}");
        }

        section = Sections.Contains(words[0].ToUpperInvariant()) ? words[0].ToUpperInvariant() : throw NoSection(words[0]);
        lastName = "";
        switch (section)
        {
            case "NAME" when words.Length > 1:
                content.Name = words[1];
                break;
            case "OBJSENSE" or "OBJNAME" when words.Length > 1:
                ReadData(words[1..]);
                break;
            case "ENDATA" when content.ObjectiveName is { } name && content.Rows.GetValueOrDefault(name)?.Kind != 'N':
                throw Bad($"OBJNAME names {Quote(name)}, which is no row of the kind N");
        }
    }

    // CPLEX once put the quadratic part after ENDATA.
    private void RequireLinear(string word)
    {
        if (NonlinearSections.Contains(word.ToUpperInvariant()))
        {
            throw NoSection(word);
        }
    }

    private SolverInputException NoSection(string word) =>
        Bad($"{Quote(word)} is no section of a linear MPS model ({string.Join(", ", Sections[..^1])})");

    private string[] Fields(string text, string[] words)
    {
        if (WithoutComment(words).Any(word => word.Contains('\uFFFD')))
        {
            throw Bad($"{Quote(text.Trim())} has characters that were lost in decoding, so its names cannot be told apart");
        }

        if (!isFixed || section == "OBJSENSE")
        {
            return WithoutComment(words);
        }

        var fields = MpsFields.Fixed(text) ?? throw Bad($"{Quote(text.Trim())} is not in the columns of fixed MPS, as the lines above are");

        // An empty name stands for the one above it.
        if (section != "ROWS" && !fields.Contains("'MARKER'"))
        {
            lastName = fields[1] = fields[1] == "" ? lastName : fields[1];
        }

        return WithoutComment(Array.FindAll(fields, field => field != ""));
    }

    // After the first two fields, a dollar sign that starts no name starts a comment.
    private string[] WithoutComment(string[] fields)
    {
        for (var k = 2; k < fields.Length; k++)
        {
            if (fields[k][0] == '$' && !content.Rows.ContainsKey(fields[k]) && !content.Columns.ContainsKey(fields[k]))
            {
                return fields[..k];
            }
        }

        return fields;
    }

    private void ReadData(string[] fields)
    {
        switch (section)
        {
            case "OBJSENSE":
                content.IsMaximization = fields[0].ToUpperInvariant() switch
                {
                    "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
                    "MIN" or "MINIMIZE" or "MINIMISE" => false,
                    _ => throw Bad($"the sense {Quote(fields[0])} is neither MIN nor MAX"),
                };
                break;
            case "OBJNAME":
                content.ObjectiveName = fields[0];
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
            throw Bad($"a row is N, L, G or E and a name, which only fixed MPS lets hold spaces, not {Quote(string.Join(' ', fields))}");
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
            if (Math.Abs(value) >= LargestCoefficient)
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
        var endsInColumn = fields.Length < 4 && content.Columns.ContainsKey(fields[^1]);
        var needsValue = kind is not ("FR" or "MI" or "PL" or "BV" or "SC" or "SI");
        var hasValue = needsValue || fields.Length == 4 || (!endsInColumn && TryNumber(fields[^1], out _));
        var at = fields.Length - (hasValue ? 2 : 1);
        if (at is not (1 or 2))
        {
            throw Bad($"expected a kind of bound, a set, a column and a value, not {Quote(string.Join(' ', fields))}");
        }

        RequireOneSet(at == 2 ? fields[1] : "");
        var column = content.Columns.GetValueOrDefault(fields[at]) ?? throw Bad($"unknown column {Quote(fields[at])}");
        if (!column.TrySetBound(kind, hasValue ? Number(fields[^1]) : double.PositiveInfinity))
        {
            throw Bad($"the bound {Quote(string.Join(' ', fields))} is of an unknown kind, or leaves no finite value");
        }

        // Both bounds become coefficients. Readers differ on what a negative one, or an upper bound of 0, means.
        if (column.IsSemiContinuous
            && column is not { Lower: null or (>= 0 and < LargestCoefficient), Upper: > 0 and < LargestCoefficient })
        {
            throw Bad($"the semi-continuous column {Quote(fields[at])} needs bounds from 0 to 1e15, and an upper one above 0");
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

    private double Number(string text) => !TryNumber(text, out var value) ? throw Bad($"{Quote(text)} is no number")
        : Math.Abs(value) >= FileModel.Infinite ? value * double.PositiveInfinity
        : value;

    private static bool TryNumber(string text, out double value)
    {
        var plain = text.TrimStart('+', '-').ToUpperInvariant() is "INF" or "INFINITY" ? $"{(text[0] == '-' ? "-" : "")}1e30" : text;
        return double.TryParse(plain.Replace('D', 'E').Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && !double.IsNaN(value);
    }

    private static string Quote(string text) =>
        $"\"{string.Concat(text.Take(60).Select(c => char.IsControl(c) ? '?' : c))}{(text.Length > 60 ? "..." : "")}\"";

    private SolverInputException Bad(string cause) => new($"{file}:{line}: {cause}");
}
