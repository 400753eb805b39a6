using System.Numerics;

namespace BranchCut.Optical;

internal static class Prices
{
    /// <summary>The greatest common divisor of whole prices, of which every design's cost is a multiple; else null.</summary>
    public static double? CommonStep(double[] prices) =>
        Array.TrueForAll(prices, double.IsInteger) && Array.Exists(prices, price => price > 0)
            ? (double)prices.Select(price => new BigInteger(price)).Aggregate(BigInteger.GreatestCommonDivisor)
            : null;
}
