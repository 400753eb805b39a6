namespace BranchCut;

/// <summary>A column as it is written.</summary>
internal sealed record FileColumn(string Name, double Lower, double Upper, bool IsInteger, double Cost);

/// <summary>A row as it is written. At least one side is finite, and the lower does not exceed the upper.</summary>
internal sealed record FileRow(string Name, Row Terms, double Lower, double Upper);

/// <summary>A model in the terms on which all readers of MPS and LP files agree. Its own variables keep their places.</summary>
internal sealed class FileModel
{
    /// <summary>Most solvers take a bound or side from this size on for none.</summary>
    public const double Infinite = 1e20;

    private const double WholeTolerance = 1e-9;

    private readonly FileNames names;

    public FileModel(Model model)
    {
        names = new FileNames(model);
        Name = FileNames.Plain(model.Name);
        IsMaximization = model.IsMaximization;
        var costs = model.Costs(out var constant);
        Constant = constant;
        foreach (var constraint in model.Constraints)
        {
            AddRow(names.Constraints[constraint.Index], constraint.Row);
        }

        foreach (var variable in model.Variables)
        {
            AddColumn(variable, costs[variable.Index]);
        }
    }

    public string Name { get; }

    public bool IsMaximization { get; }

    /// <summary>The objective's constant, unless a column carries it.</summary>
    public double Constant { get; private set; }

    public List<FileColumn> Columns { get; } = [];

    public List<FileRow> Rows { get; } = [];

    /// <summary>Adds a last column, fixed at 1, that costs the constant. Readers refuse a bare constant, or differ on its sign.</summary>
    public void MoveConstantToColumn()
    {
        Columns.Add(new FileColumn(names.Claim("constant"), 1, 1, IsInteger: false, Constant));
        Constant = 0;
    }

    /// <summary>A row with two different sides as two rows of one.</summary>
    public FileRow[] OneSided(FileRow row) => row.Lower == row.Upper || double.IsInfinity(row.Lower) || double.IsInfinity(row.Upper)
        ? [row]
        :
        [
            row with { Upper = double.PositiveInfinity },
            row with { Name = names.Claim(row.Name + "_upper"), Lower = double.NegativeInfinity },
        ];

    private static double Floor(double lower) => lower <= -Infinite ? double.NegativeInfinity : lower;

    private static double Ceiling(double upper) => upper >= Infinite ? double.PositiveInfinity : upper;

    // Readers take a row without sides for a second objective, or drop it. A range cannot be empty.
    private void AddRow(string name, Row terms)
    {
        var row = new FileRow(name, terms, Floor(terms.Lower), Ceiling(terms.Upper));
        if (double.IsFinite(row.Lower) || double.IsFinite(row.Upper))
        {
            Rows.AddRange(row.Lower > row.Upper ? OneSided(row) : [row]);
        }
    }

    private void AddColumn(Variable variable, double cost)
    {
        // GLPK refuses an integer column with a fractional bound.
        var name = names.Variables[variable.Index];
        var lower = Floor(variable.IsInteger ? Math.Ceiling(variable.Lower - WholeTolerance) : variable.Lower);
        var upper = Ceiling(variable.IsInteger ? Math.Floor(variable.Upper + WholeTolerance) : variable.Upper);

        // Crossed bounds are an error to some readers, where a row makes the model infeasible to all.
        if (lower > upper)
        {
            AddRow(names.Claim(name + "_upper"), new Row([variable.Index], [1], double.NegativeInfinity, upper));
            upper = lower;
        }

        Columns.Add(new FileColumn(name, lower, upper, variable.IsInteger, cost));
    }
}
