namespace BranchCut;

/// <summary>What an MPS file has said so far.</summary>
internal sealed class MpsContent
{
    public string Name { get; set; } = "model";

    public bool IsMaximization { get; set; }

    public OrderedDictionary<string, MpsRow> Rows { get; } = [];

    public OrderedDictionary<string, MpsColumn> Columns { get; } = [];

    public Model ToModel()
    {
        var model = new Model(Name);
        foreach (var (name, column) in Columns)
        {
            var upper = column.Upper ?? (column.IsInteger && column.Lower is null ? 1 : double.PositiveInfinity);

            // By the format's oldest convention, a negative upper bound alone frees the lower one.
            var lower = column.Lower ?? (upper < 0 ? double.NegativeInfinity : 0);
            _ = column.IsInteger ? model.AddInteger(name, lower, upper) : model.AddContinuous(name, lower, upper);
        }

        foreach (var (name, row) in Rows.Where(row => row.Value.Kind != 'N'))
        {
            model.Add(row.ToRow(), name);
        }

        var first = Rows.Values.FirstOrDefault(row => row.Kind == 'N') ?? new MpsRow('N');
        var objective = first.Terms.Sum(term => term.Value * model.Variables[term.Key]) - (first.Side ?? 0);
        if (IsMaximization)
        {
            model.Maximize(objective);
        }
        else
        {
            model.Minimize(objective);
        }

        return model;
    }
}

internal sealed class MpsRow(char kind)
{
    public char Kind { get; } = kind;

    public Dictionary<int, double> Terms { get; } = [];

    public double? Side { get; set; }

    public double? Range { get; set; }

    public Row ToRow()
    {
        var side = Side ?? 0;
        var width = Math.Abs(Range ?? (Kind == 'E' ? 0 : double.PositiveInfinity));
        var reachesDown = Kind == 'L' || (Kind == 'E' && Range < 0);
        var far = double.IsFinite(side) ? side + (reachesDown ? -width : width) : -side;
        return new Row([.. Terms.Keys], [.. Terms.Values], Math.Min(side, far), Math.Max(side, far));
    }
}

internal sealed class MpsColumn(int index)
{
    public int Index { get; } = index;

    public bool IsInteger { get; set; }

    public double? Lower { get; private set; }

    public double? Upper { get; private set; }

    public bool TrySetBound(string kind, double value)
    {
        IsInteger |= kind is "BV" or "LI" or "UI";
        Lower = kind switch
        {
            "LO" or "LI" or "FX" => value,
            "MI" or "FR" => double.NegativeInfinity,
            "BV" => 0,
            _ => Lower,
        };
        Upper = kind switch
        {
            "UP" or "UI" or "FX" => value,
            "PL" or "FR" => double.PositiveInfinity,
            "BV" => 1,
            _ => Upper,
        };
        return kind is "LO" or "LI" or "UP" or "UI" or "FX" or "MI" or "PL" or "FR" or "BV"
            && Lower != double.PositiveInfinity && Upper != double.NegativeInfinity;
    }
}
