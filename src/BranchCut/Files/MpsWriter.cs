using static BranchCut.FileNames;

namespace BranchCut;

/// <summary>Writes free MPS, with every bound spelled out, since readers disagree on the defaults of integer variables.</summary>
internal sealed class MpsWriter(FileModel model, TextWriter writer)
{
    /// <summary>The comment by which our own reader gets a maximization back.</summary>
    public const string NegationComment = "* Negated: the model's maximum is minus the minimum of this file.";

    /// <summary>The comment by which our own reader gets a constant back.</summary>
    public const string ConstantComment = "* Constant: the last column is fixed at 1, and costs the objective's constant.";

    /// <summary>Writes a minimization without a constant: GLPK refuses OBJSENSE, and CBC passes over it.</summary>
    public void WritePortable()
    {
        if (model.IsMaximization)
        {
            Line(NegationComment);
        }

        if (model.Constant != 0)
        {
            Line(ConstantComment);
            model.MoveConstantToColumn();
        }

        Line($"NAME {model.Name}");
        WriteSections(model.IsMaximization ? -1 : 1);
    }

    public void WriteWithSense()
    {
        Line($"NAME {model.Name}");
        if (model.IsMaximization)
        {
            Line("OBJSENSE\n    MAX");
        }

        WriteSections(costSign: 1);
    }

    // A range is given by one side and its width. The other side is rounded, which the larger one bears better.
    private static char KindOf(FileRow row) =>
        row.Lower == row.Upper ? 'E' : Math.Abs(row.Lower) <= Math.Abs(row.Upper) ? 'G' : 'L';

    private void WriteSections(int costSign)
    {
        Line($"ROWS\n N  {Objective}");
        foreach (var row in model.Rows)
        {
            Line($" {KindOf(row)}  {row.Name}");
        }

        WriteColumns(costSign);
        WriteSides();
        WriteRanges();
        WriteBounds();
        Line("ENDATA");
    }

    private void WriteColumns(int costSign)
    {
        var entries = new List<Coefficient>?[model.Columns.Count];
        foreach (var row in model.Rows)
        {
            for (var k = 0; k < row.Terms.Indices.Length; k++)
            {
                (entries[row.Terms.Indices[k]] ??= []).Add(new Coefficient(row.Name, row.Terms.Coefficients[k]));
            }
        }

        Line("COLUMNS");
        var inIntegers = false;
        foreach (var (j, column) in model.Columns.Index())
        {
            MarkIntegers(ref inIntegers, column.IsInteger);
            if (column.Cost != 0 || entries[j] is null)
            {
                Entry(column.Name, Objective, costSign * column.Cost);
            }

            foreach (var entry in entries[j] ?? [])
            {
                Entry(column.Name, entry.Row, entry.Value);
            }
        }

        MarkIntegers(ref inIntegers, false);
    }

    private void MarkIntegers(ref bool inIntegers, bool wanted)
    {
        if (inIntegers != wanted)
        {
            inIntegers = wanted;
            Line($"    MARKER    'MARKER'  {(wanted ? "'INTORG'" : "'INTEND'")}");
        }
    }

    private void WriteSides()
    {
        Line("RHS");
        if (model.Constant != 0)
        {
            Entry("RHS", Objective, -model.Constant);
        }

        foreach (var row in model.Rows)
        {
            var side = KindOf(row) == 'L' ? row.Upper : row.Lower;
            if (side != 0)
            {
                Entry("RHS", row.Name, side);
            }
        }
    }

    private void WriteRanges()
    {
        var ranged = model.Rows.FindAll(row => row.Lower != row.Upper && double.IsFinite(row.Upper - row.Lower));
        if (ranged.Count > 0)
        {
            Line("RANGES");
        }

        foreach (var row in ranged)
        {
            Entry("RANGES", row.Name, row.Upper - row.Lower);
        }
    }

    private void WriteBounds()
    {
        Line("BOUNDS");
        foreach (var (name, lower, upper, isInteger, _) in model.Columns)
        {
            if (double.IsInfinity(lower))
            {
                Line($" {(double.IsInfinity(upper) ? "FR" : "MI")} BOUNDS    {name}");
            }
            else if (lower != 0)
            {
                Line($" LO BOUNDS    {name,-8}  {Number(lower)}");
            }

            if (double.IsFinite(upper))
            {
                Line($" UP BOUNDS    {name,-8}  {Number(upper)}");
            }
            else if (isInteger && double.IsFinite(lower))
            {
                Line($" PL BOUNDS    {name}");
            }
        }
    }

    private void Entry(string column, string row, double value) => Line($"    {column,-8}  {row,-8}  {Number(value)}");

    private void Line(string text)
    {
        writer.Write(text);
        writer.Write('\n');
    }

    private readonly record struct Coefficient(string Row, double Value);
}
