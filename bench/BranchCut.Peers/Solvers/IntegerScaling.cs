namespace BranchCut.Peers.Solvers;

/// <summary>Finds the factor that turns a row's coefficients into small integers.</summary>
internal static class IntegerScaling
{
    private const double LargestCoefficient = 1e10;

    // Wide enough for the rounding of a quotient of doubles, and no wider: the scaled row must be the same row.
    private const double Tolerance = 1e-14;

    /// <summary>A positive factor that makes all of a row's nonzero coefficients integers, or null if none is small.</summary>
    public static double? Factor(double[] coefficients)
    {
        if (coefficients.All(double.IsInteger))
        {
            return coefficients.All(coefficient => Math.Abs(coefficient) <= LargestCoefficient) ? 1 : null;
        }

        var smallest = coefficients.Min(Math.Abs);
        var spread = coefficients.Max(Math.Abs) / smallest;
        var multiple = 1.0;
        foreach (var coefficient in coefficients)
        {
            multiple *= Denominator(Math.Abs(coefficient) / smallest * multiple);
            if (multiple * spread > LargestCoefficient)
            {
                return null;
            }
        }

        return multiple / smallest;
    }

    /// <summary>The denominator of the first convergent of the continued fraction that equals <paramref name="value"/>.</summary>
    private static double Denominator(double value)
    {
        var previous = 0.0;
        var denominator = 1.0;
        var rest = value;
        while (denominator <= LargestCoefficient && !IsWhole(value * denominator))
        {
            rest = 1 / (rest - Math.Floor(rest));
            var next = (Math.Floor(rest) * denominator) + previous;
            previous = denominator;
            denominator = next;
        }

        return denominator;
    }

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Tolerance * value;
}
