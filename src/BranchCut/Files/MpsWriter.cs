using static BranchCut.FileNames;

namespace BranchCut;

/// <summary>Writes free MPS, with every bound spelled out, since readers disagree on the defaults of integer variables.</summary>
internal sealed class MpsWriter(Model model, TextWriter writer)
{
    private readonly FileNames names = new(model);

    // Readers take a second N row for an objective, or drop it.
    private readonly List<Constraint> constraints =
        [.. model.Constraints.Where(c => double.IsFinite(c.Row.Lower) || double.IsFinite(c.Row.Upper))];

    public void Write()
    {
        var costs = model.Costs(out var offset);
        Line($"NAME {Plain(model.Name)}");
        if (model.IsMaximization)
        {
            Line("OBJSENSE\n    MAX");
        }

        Line($"ROWS\n N  {Objective}");
        foreach (var constraint in constraints)
        {
            var row = constraint.Row;
            Line($" {(row.Lower == row.Upper ? 'E' : double.IsFinite(row.Lower) ? 'G' : 'L')}  {names.Constraints[constraint.Index]}");
        }

        WriteColumns(costs);
        WriteSides(offset);
        WriteBounds();
        Line("ENDATA");
    }

    private void WriteColumns(double[] costs)
    {
        var entries = new List<ColumnEntry>?[costs.Length];
        foreach (var constraint in constraints)
        {
            for (var k = 0; k < constraint.Row.Indices.Length; k++)
            {
                (entries[constraint.Row.Indices[k]] ??= []).Add(new ColumnEntry(constraint, constraint.Row.Coefficients[k]));
            }
        }

        Line("COLUMNS");
        var inIntegers = false;
        foreach (var variable in model.Variables)
        {
            var j = variable.Index;
            MarkIntegers(ref inIntegers, variable.IsInteger);
            if (costs[j] != 0 || entries[j] is null)
            {
                Entry(names.Variables[j], Objective, costs[j]);
            }

            foreach (var entry in entries[j] ?? [])
            {
                Entry(names.Variables[j], names.Constraints[entry.Constraint.Index], entry.Coefficient);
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

    private void WriteSides(double offset)
    {
        Line("RHS");
        if (offset != 0)
        {
            Entry("RHS", Objective, -offset);
        }

        foreach (var constraint in constraints)
        {
            var side = double.IsFinite(constraint.Row.Lower) ? constraint.Row.Lower : constraint.Row.Upper;
            if (side != 0)
            {
                Entry("RHS", names.Constraints[constraint.Index], side);
            }
        }

        var ranged = constraints.FindAll(c => c.Row.Lower != c.Row.Upper && double.IsFinite(c.Row.Upper - c.Row.Lower));
        if (ranged.Count > 0)
        {
            Line("RANGES");
        }

        foreach (var constraint in ranged)
        {
            var width = constraint.Row.Upper - constraint.Row.Lower;
            Entry("RANGES", names.Constraints[constraint.Index], width > 0 ? width : throw Crossed(constraint));
        }
    }

    private static SolverInputException Crossed(Constraint constraint) =>
        new($"MPS cannot hold the constraint \"{constraint.Name}\", whose lower side exceeds its upper side");

    private void WriteBounds()
    {
        Line("BOUNDS");
        foreach (var variable in model.Variables)
        {
            var name = names.Variables[variable.Index];
            if (double.IsInfinity(variable.Lower))
            {
                Line($" {(double.IsInfinity(variable.Upper) ? "FR" : "MI")} BOUNDS    {name}");
            }
            else if (variable.Lower != 0 || variable.Upper < 0)
            {
                Line($" LO BOUNDS    {name,-8}  {Number(variable.Lower)}");
            }

            if (double.IsFinite(variable.Upper))
            {
                Line($" UP BOUNDS    {name,-8}  {Number(variable.Upper)}");
            }
            else if (variable.IsInteger && double.IsFinite(variable.Lower))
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
}
