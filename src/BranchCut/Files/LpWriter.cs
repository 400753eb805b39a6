using static BranchCut.FileNames;

namespace BranchCut;

/// <summary>Writes CPLEX's LP format. A row with two different sides becomes two rows, which every reader takes.</summary>
internal sealed class LpWriter(FileModel model, TextWriter writer)
{
    private const int TermsPerLine = 6;

    public void Write()
    {
        // GLPK needs a term in the objective and in every row, and at least one row.
        if (model.Constant != 0 || model.Columns.Count == 0)
        {
            model.MoveConstantToColumn();
        }

        writer.Write($"\\ {model.Name}\n{(model.IsMaximization ? "Maximize" : "Minimize")}\n");
        WriteObjective();
        writer.Write("Subject To\n");
        foreach (var row in model.Rows.SelectMany(model.OneSided))
        {
            var relation = row.Lower == row.Upper ? "=" : double.IsFinite(row.Lower) ? ">=" : "<=";
            WriteTerms(row.Name, row.Terms.Indices, row.Terms.Coefficients);
            writer.Write($" {relation} {Number(double.IsFinite(row.Lower) ? row.Lower : row.Upper)}\n");
        }

        writer.Write(model.Rows.Count == 0 ? $" 0 {model.Columns[0].Name} >= 0\n" : "");
        WriteColumns();
        writer.Write("End\n");
    }

    private static string Signed(double value) => $" {(value < 0 ? '-' : '+')} {Number(Math.Abs(value))}";

    // Readers number the columns as they first meet them, so all stand here, also those that cost nothing.
    private void WriteObjective()
    {
        WriteTerms(Objective, [.. Enumerable.Range(0, model.Columns.Count)], [.. model.Columns.Select(column => column.Cost)]);
        writer.Write('\n');
    }

    private void WriteColumns()
    {
        writer.Write("Bounds\n");
        foreach (var column in model.Columns)
        {
            var lower = double.IsFinite(column.Lower) ? Number(column.Lower) : "-inf";
            var upper = double.IsFinite(column.Upper) ? Number(column.Upper) : "+inf";
            writer.Write($" {lower} <= {column.Name} <= {upper}\n");
        }

        writer.Write(model.Columns.Exists(column => column.IsInteger) ? "Generals\n" : "");
        foreach (var column in model.Columns.Where(column => column.IsInteger))
        {
            writer.Write($" {column.Name}\n");
        }
    }

    private void WriteTerms(string name, ReadOnlySpan<int> indices, ReadOnlySpan<double> coefficients)
    {
        writer.Write($" {name}:");
        for (var k = 0; k < indices.Length; k++)
        {
            writer.Write(k > 0 && k % TermsPerLine == 0 ? "\n  " : "");
            writer.Write($"{Signed(coefficients[k])} {model.Columns[indices[k]].Name}");
        }

        writer.Write(indices.IsEmpty ? $" 0 {model.Columns[0].Name}" : "");
    }
}
