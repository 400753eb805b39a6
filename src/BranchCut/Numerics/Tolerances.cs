namespace BranchCut;

internal static class Tolerances
{
    /// <summary>How far a value may lie from a whole number and count as one.</summary>
    public const double Integrality = 1e-6;

    /// <summary>How far a solution may violate a row or a bound.</summary>
    public const double Feasibility = 1e-6;

    /// <summary>The relative error of a number that was typed in decimals, or computed in a few steps.</summary>
    public const double Rounding = 5e-16;

    /// <summary>The relative error of a value or a dual that comes from an LP.</summary>
    public const double LpRounding = 1e-13;

    /// <summary>From this size on, a bound stands for none, as it does in MPS files and in HiGHS.</summary>
    public const double Infinite = 1e20;

    public static bool IsFractional(double value) => Math.Abs(value - Math.Round(value)) > Integrality;

    /// <summary>How far a given number may lie from the one that was meant. A whole number, such as a big M, is exact.</summary>
    public static double ErrorOf(double number) => double.IsInteger(number) && Math.Abs(number) < 9e15 ? 0 : Rounding * Math.Abs(number);
}
