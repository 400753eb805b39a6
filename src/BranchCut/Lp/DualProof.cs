namespace BranchCut;

/// <summary>
/// Turns any row multipliers y into a bound, so that no claim of the LP solver is taken on trust (Neumaier and Shcherbina, 2004):
/// c·x ≥ Σ y_i · side_i + Σ min over the bounds of d_j x_j, with d = c − yA. With c = 0, a positive value proves infeasibility.
/// </summary>
internal sealed class DualProof(Problem problem, Domain domain)
{
    // Relative to the terms that cancel in a reduced cost: below the first it is rounding noise, and below the second it is
    // forgiven where the variable has no bound on that side, as it must be in floating point.
    private const double Noise = 1e-13;
    private const double Forgiven = 1e-9;

    // Up to this size a bound does not blow noise up, so nothing needs forgiving.
    private const double NearBound = 1e3;

    private double[] reducedCosts = [];
    private double[] magnitudes = [];

    public ReadOnlySpan<double> ReducedCosts => reducedCosts;

    /// <summary>The bound that the rows' duals prove on the objective.</summary>
    public double Bound(List<LpRow> rows, ReadOnlySpan<double> values)
    {
        // Huge duals cancel, and what is left of them is rounding error.
        var bound = problem.Offset + Evaluate(rows, values, costWeight: 1, out var size) - (1e-15 * size);
        return double.IsNaN(bound) ? double.NegativeInfinity : bound;
    }

    /// <summary>Whether the rows' duals, the largest of them about 1, prove that no point lies within the bounds.</summary>
    public bool ProvesInfeasible(List<LpRow> rows, int columnCount) =>
        Evaluate(rows, new double[columnCount], costWeight: 0, out var size) > 1e-9 + (1e-13 * size);

    private double Evaluate(List<LpRow> rows, ReadOnlySpan<double> values, double costWeight, out double size)
    {
        if (reducedCosts.Length != values.Length)
        {
            reducedCosts = new double[values.Length];
            magnitudes = new double[values.Length];
        }

        var costs = domain.Costs;
        for (var j = 0; j < values.Length; j++)
        {
            reducedCosts[j] = costWeight * costs[j];
            magnitudes[j] = Math.Abs(reducedCosts[j]);
        }

        size = 0;
        var sum = SubtractRows(rows, ref size);
        var floor = 1e-12 * (costWeight == 0 ? 1 : problem.CostUnit);
        for (var j = 0; j < values.Length; j++)
        {
            var cost = reducedCosts[j];
            size += domain.Lower[j] < domain.Upper[j] ? magnitudes[j] : 0;
            if (cost == 0)
            {
                continue;
            }

            var side = cost > 0 ? domain.Lower[j] : domain.Upper[j];
            var negligible = double.IsInfinity(side) ? floor + (Forgiven * magnitudes[j]) : Noise * magnitudes[j];
            if (Math.Abs(side) > NearBound && Math.Abs(cost) <= negligible)
            {
                side = Math.Clamp(values[j], domain.Lower[j], domain.Upper[j]);
                reducedCosts[j] = 0;
            }

            sum += cost * side;
            size += Math.Abs(magnitudes[j] * side);
        }

        return sum;
    }

    private double SubtractRows(List<LpRow> rows, ref double size)
    {
        var sum = 0.0;
        foreach (var row in rows)
        {
            var dual = row.Dual;
            var side = dual > 0 ? row.Source.Lower : row.Source.Upper;
            if (dual == 0 || double.IsInfinity(side) || !double.IsFinite(dual))
            {
                row.Dual = 0;
                continue;
            }

            sum += dual * side;
            size += Math.Abs(dual * side);
            var indices = row.Indices;
            var coefficients = row.Coefficients;
            for (var k = 0; k < indices.Length; k++)
            {
                var product = dual * coefficients[k];
                reducedCosts[indices[k]] -= product;
                magnitudes[indices[k]] += Math.Abs(product);
            }
        }

        return sum;
    }
}
