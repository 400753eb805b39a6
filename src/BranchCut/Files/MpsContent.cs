namespace BranchCut;

/// <summary>What an MPS file has said so far.</summary>
internal sealed class MpsContent
{
    private bool saysMaximize;
    private bool isNegated;
    private bool hasConstantColumn;

    public string Name { get; set; } = "model";

    /// <summary>What OBJSENSE says.</summary>
    public bool? IsMaximization { get; set; }

    /// <summary>What OBJNAME says.</summary>
    public string? ObjectiveName { get; set; }

    public OrderedDictionary<string, MpsRow> Rows { get; } = [];

    public OrderedDictionary<string, MpsColumn> Columns { get; } = [];

    /// <summary>Takes in the comments about the objective: our own writer's, and the one that is PuLP's only sign of a sense.</summary>
    public void ReadComment(string comment)
    {
        isNegated |= comment == MpsWriter.NegationComment;
        hasConstantColumn |= comment == MpsWriter.ConstantComment;
        saysMaximize |= comment.Replace(" ", "").StartsWith("*SENSE:MAX", StringComparison.OrdinalIgnoreCase);
    }

    public Model ToModel()
    {
        var model = new Model(Name);
        var costs = ObjectiveName is null ? Rows.Values.FirstOrDefault(row => row.Kind == 'N') ?? new MpsRow('N') : Rows[ObjectiveName];
        var constant = TakeConstantColumn(costs) - (costs.Side ?? 0);
        foreach (var (name, column) in Columns)
        {
            column.AddTo(model, name);
        }

        foreach (var (name, row) in Rows.Where(row => row.Value.Kind != 'N'))
        {
            model.Add(row.ToRow(), name);
        }

        foreach (var column in Columns.Values.Where(column => column.IsSemiContinuous))
        {
            column.AddSwitchTo(model);
        }

        var sign = isNegated ? -1 : 1;
        var objective = costs.Terms.Sum(term => sign * term.Value * model.Variables[term.Key]) + (sign * constant);
        if ((IsMaximization ?? saysMaximize) != isNegated)
        {
            model.Maximize(objective);
        }
        else
        {
            model.Minimize(objective);
        }

        return model;
    }

    // If the file was edited, so that the column is more than a constant, it stays a column.
    private double TakeConstantColumn(MpsRow costs)
    {
        if (!hasConstantColumn || Columns.Values.LastOrDefault() is not { Lower: 1, Upper: 1, IsSemiContinuous: false } last
            || Rows.Values.Any(row => row != costs && row.Terms.ContainsKey(last.Index)))
        {
            return 0;
        }

        Columns.RemoveAt(last.Index);
        costs.Terms.Remove(last.Index, out var constant);
        return constant;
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

    /// <summary>Whether it may also be 0, outside its bounds.</summary>
    public bool IsSemiContinuous { get; private set; }

    public void AddTo(Model model, string name)
    {
        var upper = Upper ?? (IsInteger && Lower is null ? 1 : double.PositiveInfinity);

        // By the format's oldest convention, a negative upper bound alone frees the lower one.
        var lower = IsSemiContinuous ? 0 : Lower ?? (upper < 0 ? double.NegativeInfinity : 0);
        _ = IsInteger ? model.AddInteger(name, lower, upper) : model.AddContinuous(name, lower, upper);
    }

    /// <summary>Adds the binary variable that puts a semi-continuous column either at 0 or between its bounds.</summary>
    public void AddSwitchTo(Model model)
    {
        var variable = model.Variables[Index];
        var isOn = model.AddBinary($"{variable.Name}_on");
        model.Add(variable >= (Lower ?? 0) * isOn, $"{variable.Name}_least");
        model.Add(variable <= variable.Upper * isOn, $"{variable.Name}_most");
    }

    public bool TrySetBound(string kind, double value)
    {
        IsInteger |= kind is "BV" or "LI" or "UI" or "SI";
        IsSemiContinuous |= kind is "SC" or "SI";
        Lower = kind switch
        {
            "LO" or "LI" or "FX" => value,
            "MI" or "FR" => double.NegativeInfinity,
            "BV" => 0,
            _ => Lower,
        };
        Upper = kind switch
        {
            "UP" or "UI" or "FX" or "SC" or "SI" => value,
            "PL" or "FR" => double.PositiveInfinity,
            "BV" => 1,
            _ => Upper,
        };
        return kind is "LO" or "LI" or "UP" or "UI" or "FX" or "MI" or "PL" or "FR" or "BV" or "SC" or "SI"
            && Lower != double.PositiveInfinity && Upper != double.NegativeInfinity;
    }
}
