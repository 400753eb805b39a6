using static BranchCut.FileNames;

namespace BranchCut;

/// <summary>Writes CPLEX's LP format. A row with two different sides becomes two rows, which every reader takes.</summary>
internal sealed class LpWriter(Model model, TextWriter writer)
{
    private const int TermsPerLine = 6;
    private readonly FileNames names = new(model);

    public void Write()
    {
        var costs = model.Costs(out var offset);
        var objective = new Row([.. Enumerable.Range(0, costs.Length)], costs, 0, 0);
        writer.Write($"\\ {Plain(model.Name)}\n{(model.IsMaximization ? "Maximize" : "Minimize")}\n");
        WriteRow(Objective, objective, offset == 0 ? "" : Signed(offset));
        writer.Write("Subject To\n");
        foreach (var constraint in model.Constraints)
        {
            WriteConstraint(constraint.Row, names.Constraints[constraint.Index]);
        }

        writer.Write("Bounds\n");
        foreach (var variable in model.Variables)
        {
            var lower = double.IsFinite(variable.Lower) ? Number(variable.Lower) : "-inf";
            var upper = double.IsFinite(variable.Upper) ? Number(variable.Upper) : "+inf";
            writer.Write($" {lower} <= {names.Variables[variable.Index]} <= {upper}\n");
        }

        writer.Write(model.Variables.Any(variable => variable.IsInteger) ? "Generals\n" : "");
        foreach (var variable in model.Variables.Where(variable => variable.IsInteger))
        {
            writer.Write($" {names.Variables[variable.Index]}\n");
        }

        writer.Write("End\n");
    }

    private static string Signed(double value) => $" {(value < 0 ? '-' : '+')} {Number(Math.Abs(value))}";

    private void WriteConstraint(Row row, string name)
    {
        if (row.Lower == row.Upper)
        {
            WriteRow(name, row, $" = {Number(row.Lower)}");
            return;
        }

        if (double.IsFinite(row.Lower))
        {
            WriteRow(name, row, $" >= {Number(row.Lower)}");
        }

        if (double.IsFinite(row.Upper))
        {
            WriteRow(double.IsFinite(row.Lower) ? names.Claim(name + "_upper") : name, row, $" <= {Number(row.Upper)}");
        }
    }

    private void WriteRow(string name, Row row, string end)
    {
        writer.Write($" {name}:");
        for (var k = 0; k < row.Indices.Length; k++)
        {
            writer.Write(k > 0 && k % TermsPerLine == 0 ? "\n  " : "");
            writer.Write($"{Signed(row.Coefficients[k])} {names.Variables[row.Indices[k]]}");
        }

        writer.Write(row.Indices.IsEmpty && names.Variables.Length > 0 ? $" 0 {names.Variables[0]}" : "");
        writer.Write(end + "\n");
    }
}
