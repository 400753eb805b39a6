namespace BranchCut;

/// <summary>
/// Turns any row multipliers y into a bound, so that no claim of the LP solver is taken on trust (Neumaier and Shcherbina, 2004):
/// c·x ≥ Σ y_i · side_i + Σ min over the bounds of d_j x_j, with d = c − yA. With c = 0, a positive value proves infeasibility.
/// Every d_j is charged over its variable's whole range. The one exception is a d_j that is the rounding error of its own terms,
/// toward a side without a bound: no multipliers in floating point can make it vanish.
/// </summary>
internal sealed class DualProof(Problem problem, Domain domain)
{
    // Relative to the terms that cancel in a reduced cost.
    private const double Noise = 1e-14;

    // A priced column that gains less is no different from those left outside, which the pricing loop charges for.
    private const double PricedNoise = 1e-12;

    // A bound this far away would blow rounding error up just as a missing one does.
    private const double FarBound = 1e9;

    // Ten times the tolerance of the LP solver's duals.
    private const double SolverTolerance = 1e-6;

    private WideSum[] sums = [];
    private double[] reducedCosts = [];

    public ReadOnlySpan<double> ReducedCosts => reducedCosts;

    /// <summary>The bound that the rows' duals prove on the objective.</summary>
    public double Bound(List<LpRow> rows, ReadOnlySpan<double> values)
    {
        var proof = Evaluate(rows, values, costWeight: 1);
        var bound = proof.Value - (WideSum.RelativeError(rows.Count + values.Length) * proof.Size);
        return bound < double.PositiveInfinity ? bound : double.NegativeInfinity;
    }

    /// <summary>By how much every point within the bounds violates the rows' weighted sum. Only a positive margin proves.</summary>
    public double InfeasibilityMargin(List<LpRow> rows, int columnCount)
    {
        var proof = Evaluate(rows, new double[columnCount], costWeight: 0);

        // 0.1 + 0.2 exceeds 0.3 in floating point, and must not count as a contradiction. Nor must noise that a long way could undo.
        var margin = proof.Value - (Tolerances.Rounding * proof.Size) - (1e5 * proof.Uncharged);
        return double.IsFinite(margin) ? margin : 0;
    }

    private Proof Evaluate(List<LpRow> rows, ReadOnlySpan<double> values, double costWeight)
    {
        var proof = Sum(rows, values, costWeight);
        return double.IsFinite(proof.Value) || !LowerDualsOfEquations(rows, costWeight) ? proof : Sum(rows, values, costWeight);
    }

    /// <summary>
    /// A priced column has no upper bound, so a reduced cost that is negative within the LP solver's tolerance ruins the proof. Lowering
    /// the dual of an equation that holds the column mends that, at a loss just as small. False if no dual was changed.
    /// </summary>
    private bool LowerDualsOfEquations(List<LpRow> rows, double costWeight)
    {
        var tolerance = SolverTolerance * (costWeight == 0 ? 1 : problem.CostUnit);
        var drops = new Dictionary<int, double>();
        for (var j = problem.Variables.ModelCount; j < reducedCosts.Length; j++)
        {
            if (reducedCosts[j] >= 0 || domain.Upper[j] < FarBound)
            {
                continue;
            }

            if (reducedCosts[j] < -tolerance || EquationOf(problem.Variables[j].Column!) is not { } entry)
            {
                return false;
            }

            var row = entry.Constraint.Index;
            drops[row] = Math.Max(drops.GetValueOrDefault(row), -reducedCosts[j] / entry.Coefficient);
        }

        foreach (var (row, drop) in drops)
        {
            rows[row].Dual -= drop;
        }

        return drops.Count > 0;
    }

    private static ColumnEntry? EquationOf(Column column)
    {
        foreach (var entry in column.Entries)
        {
            if (entry.Coefficient > 0 && entry.Constraint.Row.Lower == entry.Constraint.Row.Upper)
            {
                return entry;
            }
        }

        return null;
    }

    private Proof Sum(List<LpRow> rows, ReadOnlySpan<double> values, double costWeight)
    {
        Array.Resize(ref sums, values.Length);
        Array.Resize(ref reducedCosts, values.Length);
        var costs = domain.Costs;
        for (var j = 0; j < values.Length; j++)
        {
            sums[j] = new WideSum(costWeight * costs[j]);
        }

        var total = new WideSum(costWeight * problem.Offset);
        SubtractRows(rows, ref total);
        var size = total.Size;
        var uncharged = 0.0;
        var unit = costWeight == 0 ? 1 : problem.CostGrain;
        for (var j = 0; j < values.Length; j++)
        {
            var cost = reducedCosts[j] = sums[j].Value;
            var side = cost > 0 ? domain.Lower[j] : domain.Upper[j];
            if (cost == 0 || side == 0)
            {
                continue;
            }

            var noise = j < problem.Variables.ModelCount ? Noise * sums[j].Size : PricedNoise * (unit + sums[j].Size);
            if (Math.Abs(side) >= FarBound && Math.Abs(cost) <= noise)
            {
                side = Math.Clamp(values[j], domain.Lower[j], domain.Upper[j]);
                reducedCosts[j] = 0;
                uncharged = Math.Max(uncharged, Math.Abs(cost));
            }

            total.AddProduct(sums[j], side);
            size += sums[j].Size * Math.Abs(side);
        }

        return new Proof(total.Value, size, uncharged);
    }

    private void SubtractRows(List<LpRow> rows, ref WideSum total)
    {
        foreach (var row in rows)
        {
            var dual = row.Dual;
            var side = dual > 0 ? row.Source.Lower : row.Source.Upper;
            if (dual == 0 || double.IsInfinity(side) || !double.IsFinite(dual))
            {
                row.Dual = 0;
                continue;
            }

            total.AddProduct(dual, side);
            total.AddProduct(-Math.Abs(dual), row.Source.SideError);
            var indices = row.Indices;
            var coefficients = row.Coefficients;
            for (var k = 0; k < indices.Length; k++)
            {
                sums[indices[k]].AddProduct(-dual, coefficients[k]);
            }
        }
    }

    /// <param name="Value">The sum; not a number if a variable without a bound can lower it.</param>
    /// <param name="Size">The sizes of all its terms.</param>
    /// <param name="Uncharged">The largest reduced cost that counted as zero.</param>
    private readonly record struct Proof(double Value, double Size, double Uncharged);
}
