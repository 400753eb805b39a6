namespace BranchCut;

/// <summary>
/// Sums a row at a point, and says whether the point meets it. The tolerance is 1e-6 of the row's grain, the least that one of its
/// variables counts for, and never above 1e-6. A large term adds only the rounding error that it can really hold.
/// </summary>
internal struct RowCheck()
{
    // What an empty row, which has no scale of its own, is measured by.
    private const double EmptyGrain = 1e-6;

    private WideSum activity;
    private double grain = double.PositiveInfinity;
    private double error;

    public void Add(double coefficient, Variable variable, double value)
    {
        grain = coefficient == 0 ? grain : Math.Min(grain, Math.Abs(coefficient) * variable.Grain);
        if (value != 0)
        {
            activity.AddProduct(coefficient, value);
            error += Tolerances.ErrorOf(coefficient) * Math.Abs(value);
            error += double.IsInteger(value) ? 0 : Tolerances.LpRounding * Math.Abs(coefficient * value);
        }
    }

    public readonly bool Meets(Row row)
    {
        var tolerance = (Tolerances.Feasibility * (double.IsFinite(grain) ? Math.Min(1, grain) : EmptyGrain)) + error;
        return IsWithin(row.Upper, 1, tolerance) && IsWithin(row.Lower, -1, tolerance);
    }

    private readonly bool IsWithin(double side, int sign, double tolerance)
    {
        var excess = activity;
        excess.Add(-side);
        return double.IsInfinity(side) || sign * excess.Value <= tolerance + Tolerances.ErrorOf(side);
    }
}
