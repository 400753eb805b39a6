using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>Arithmetic on tails: entry j is the probability, or the number of scenarios, that more than j connections are on.</summary>
internal static class Tails
{
    /// <summary>Adds an independent connection.</summary>
    public static void Add(Span<double> tails, double load)
    {
        var below = 1.0;
        foreach (ref var tail in tails)
        {
            var own = tail;
            tail += load * (below - own);
            below = own;
        }
    }

    /// <summary>
    /// A quantile made continuous, between w − 1 and w, by interpolating the logarithms of the tails at w − 1 and at w. An empty
    /// tail counts as a small one, so that an arc which cannot block at all does not look full.
    /// </summary>
    public static double SmoothQuantile(int quantile, double tailBelow, double tail, double alpha) =>
        quantile == 0 ? 0 : quantile - 1 + (FastLog(tailBelow / alpha) / FastLog(tailBelow / Math.Max(tail, alpha / 30)));

    // A float's bits are a piecewise linear logarithm, here of a ratio of at least 1: enough to guide a search.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double FastLog(double ratio) => Math.Max(1, BitConverter.SingleToInt32Bits((float)ratio) - 0x3F800000);
}
