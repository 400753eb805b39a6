namespace BranchCut;

internal static class Tolerances
{
    /// <summary>How far a value may lie from a whole number and count as one.</summary>
    public const double Integrality = 1e-6;

    /// <summary>How far a solution may violate a row or a bound.</summary>
    public const double Feasibility = 1e-6;

    public static bool IsFractional(double value) => Math.Abs(value - Math.Round(value)) > Integrality;

    /// <summary>
    /// The violation allowed in a row, given its largest coefficient and its largest term. A row of tiny coefficients gets less,
    /// or it would hold for every point, and one of huge terms gets what rounding needs.
    /// </summary>
    public static double OfRow(double largestCoefficient, double largestTerm) =>
        (Feasibility * (largestCoefficient is > 0 and < 1 ? largestCoefficient : 1)) + (1e-11 * largestTerm);
}
