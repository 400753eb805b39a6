namespace BranchCut.Optical;

/// <summary>Σ coefficient · count ≥ need, on the counts of modules. No coefficient is negative.</summary>
internal sealed record ModuleCut(int[] Indices, double[] Coefficients, double Need)
{
    // A need that lies this little above a multiple of the divisor is not rounded up, since a design may overload a link that much.
    private const double LeastFraction = 1e-4;
    private const double Overload = 2e-6;

    /// <summary>What it was last divided by, or 0 if it is not rounded.</summary>
    public double Divisor { get; private init; }

    public double Slack(ReadOnlySpan<double> values)
    {
        var sum = -Need;
        for (var k = 0; k < Indices.Length; k++)
        {
            sum += Coefficients[k] * values[Indices[k]];
        }

        return sum;
    }

    /// <summary>How far the point lies beyond it.</summary>
    public double Depth(ReadOnlySpan<double> values) => -Slack(values) / Math.Sqrt(Coefficients.Sum(a => a * a) + double.Epsilon);

    public Row ToRow() => new(Indices, Coefficients, Need, double.PositiveInfinity);

    /// <summary>
    /// Mixed-integer rounding (Nemhauser and Wolsey, 1990). Divide by the divisor, and let r be the need's fraction. The need is rounded
    /// up, and a coefficient a becomes ⌊a⌋ + min(1, its fraction / r), but no more than the need. Null if the need has no fraction.
    /// </summary>
    public ModuleCut? Round(double divisor)
    {
        var need = Need / divisor;
        var fraction = need - Math.Floor(need);
        if (need <= 0 || (need >= 1 && fraction < LeastFraction + (Overload * need)))
        {
            return null;
        }

        var rounded = Array.ConvertAll(Coefficients, a => Math.Min(Math.Ceiling(need), RoundedUp(a / divisor, fraction)));
        return new ModuleCut(Indices, rounded, Math.Ceiling(need)) { Divisor = divisor };
    }

    public ModuleCut Divided(double divisor) =>
        new(Indices, Array.ConvertAll(Coefficients, a => a / divisor), Need / divisor) { Divisor = divisor };

    /// <summary>The coefficient that mixed-integer rounding gives, for a need of this fraction.</summary>
    public static double RoundedUp(double coefficient, double fraction) =>
        Math.Floor(coefficient) + Math.Min(1, (coefficient - Math.Floor(coefficient)) / fraction);
}
