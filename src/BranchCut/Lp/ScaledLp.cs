namespace BranchCut;

/// <summary>
/// A node's relaxation in the form that <see cref="Refinement"/> needs: equations Σ a_j x_j = 0, with a slack column for each row.
/// Fixed variables are moved into the slacks' bounds, which removes a big M, and the rest is scaled by powers of two.
/// </summary>
internal sealed class ScaledLp
{
    private const int ScalingPasses = 8;

    /// <param name="matrix">The rows.</param>
    /// <param name="domain">The bounds and costs.</param>
    /// <param name="isElastic">
    /// Whether to minimize the rows' total violation instead. Where that minimum is positive, its duals are a Farkas ray.
    /// </param>
    public ScaledLp(LpMatrix matrix, Domain domain, bool isElastic)
    {
        var rows = matrix.Rows;
        RowScales = new double[rows.Count];
        SideErrors = new double[rows.Count];
        var byIndex = new ScaledColumn?[matrix.ColumnCount];
        for (var j = 0; j < byIndex.Length; j++)
        {
            if (domain.Lower[j] < domain.Upper[j])
            {
                var column = new ScaledColumn(domain.Lower[j], domain.Upper[j], isElastic ? 0 : domain.Costs[j]) { Variable = j };
                byIndex[j] = column;
                Columns.Add(column);
            }
        }

        var slacks = new List<ScaledColumn>();
        for (var i = 0; i < rows.Count; i++)
        {
            slacks.Add(Split(rows[i], i, byIndex, domain));
        }

        Equilibrate();
        for (var i = 0; i < rows.Count; i++)
        {
            slacks[i].Scale = 1 / RowScales[i];
        }

        Columns.AddRange(slacks);
        for (var i = 0; isElastic && i < rows.Count; i++)
        {
            foreach (var direction in (ReadOnlySpan<double>)[1, -1])
            {
                var violation = new ScaledColumn(0, double.PositiveInfinity, cost: RowScales[i]) { Scale = 1 / RowScales[i] };
                violation.Entries.Add(new ScaledEntry(i, direction));
                Columns.Add(violation);
            }
        }
    }

    public List<ScaledColumn> Columns { get; } = [];

    /// <summary>What each row is multiplied by for the LP solver.</summary>
    public double[] RowScales { get; }

    /// <summary>For each row, the rounding error that its fixed terms may hold.</summary>
    public double[] SideErrors { get; }

    private static double PowerOfTwo(double exponent) => Math.ScaleB(1, (int)Math.Round(exponent));

    /// <summary>Hands a row's entries to its free columns, and returns its slack.</summary>
    private ScaledColumn Split(LpRow row, int position, ScaledColumn?[] byIndex, Domain domain)
    {
        var rest = default(WideSum);
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var j = row.Indices[k];
            var coefficient = row.Coefficients[k];
            if (byIndex[j] is { } column)
            {
                column.Entries.Add(new ScaledEntry(position, coefficient));
                continue;
            }

            var value = domain.Lower[j];
            rest.AddProduct(-coefficient, value);
            SideErrors[position] += Tolerances.ErrorOf(coefficient) * Math.Abs(value);
            SideErrors[position] += Tolerances.ErrorOf(value) * Math.Abs(coefficient);
        }

        var slack = new ScaledColumn(Shifted(row.Source.Lower), Shifted(row.Source.Upper), cost: 0) { Row = position };
        slack.Entries.Add(new ScaledEntry(position, -1));
        return slack;

        double Shifted(double side)
        {
            var shifted = rest;
            shifted.Add(side);
            return double.IsInfinity(side) ? side : shifted.Value;
        }
    }

    // Rows and columns in turn get a geometric mean of 1, which undoes whatever units the model was written in.
    private void Equilibrate()
    {
        var rowExponents = new double[RowScales.Length];
        var counts = new int[RowScales.Length];
        var exponents = new double[Columns.Count];
        Columns.ForEach(column => column.Entries.ForEach(entry => counts[entry.Row]++));
        for (var pass = 0; pass < ScalingPasses; pass++)
        {
            Array.Clear(rowExponents);
            for (var j = 0; j < exponents.Length; j++)
            {
                foreach (var (row, coefficient) in Columns[j].Entries)
                {
                    rowExponents[row] -= (Math.ILogB(coefficient) + exponents[j]) / counts[row];
                }
            }

            for (var j = 0; j < exponents.Length; j++)
            {
                var entries = Columns[j].Entries;
                exponents[j] = entries.Count == 0 ? 0 : -entries.Average(entry => Math.ILogB(entry.Coefficient) + rowExponents[entry.Row]);
            }
        }

        for (var j = 0; j < exponents.Length; j++)
        {
            Columns[j].Scale = PowerOfTwo(exponents[j]);
        }

        Array.ConvertAll(rowExponents, PowerOfTwo).CopyTo(RowScales, 0);
    }
}

/// <summary>A column of a <see cref="ScaledLp"/>, in the model's own units.</summary>
internal sealed class ScaledColumn(double lower, double upper, double cost)
{
    public double Lower { get; } = lower;

    public double Upper { get; } = upper;

    public double Cost { get; } = cost;

    public List<ScaledEntry> Entries { get; } = [];

    /// <summary>The index of the variable that it stands for, if any.</summary>
    public int? Variable { get; init; }

    /// <summary>The row whose slack it is, if any.</summary>
    public int? Row { get; init; }

    /// <summary>The amount of it that the LP solver sees as 1.</summary>
    public double Scale { get; set; } = 1;
}

internal readonly record struct ScaledEntry(int Row, double Coefficient);
