namespace BranchCut;

/// <summary>A way to split ordered options in two, and how far a relaxation's mixture of them must move to either side.</summary>
/// <param name="LastBelow">The position of the last option of the lower side.</param>
/// <param name="Down">The distance to the lower side.</param>
/// <param name="Up">The distance to the upper side.</param>
internal readonly record struct SpreadSplit(int LastBelow, double Down, double Up);

/// <summary>
/// Splits a mixture of ordered options near its mean. What a side gains is expected to grow with the power 1.5 of the distance that
/// the weight must move, since a relaxation profits from mixing distant options. The prover compiles this file too.
/// </summary>
internal static class SpreadRule
{
    /// <summary>What to add to the weight of every option that is left, so that a whole point can be split too.</summary>
    public const double LeastWeight = 1e-4;

    private const int PlacesFromMean = 2;

    /// <summary>The splits of the options from first to last. Those two have a weight, and an option that is ruled out has none.</summary>
    public static List<SpreadSplit> NearMean(ReadOnlySpan<double> weights, int first, int last)
    {
        var total = 0.0;
        var moment = 0.0;
        for (var k = first; k <= last; k++)
        {
            total += weights[k];
            moment += k * weights[k];
        }

        var splits = new List<SpreadSplit>();
        var mean = Math.Clamp((int)(moment / total), first, last - 1);
        var highest = Math.Min(last - 1, mean + PlacesFromMean);
        for (var lastBelow = Math.Max(first, mean - PlacesFromMean); lastBelow <= highest; lastBelow++)
        {
            if (weights[lastBelow] == 0 && lastBelow != mean)
            {
                continue;
            }

            var down = 0.0;
            var up = 0.0;
            for (var k = first; k <= last; k++)
            {
                var share = weights[k] / total;
                down += k > lastBelow ? share * Stretched(k - lastBelow) : 0;
                up += k <= lastBelow ? share * Stretched(lastBelow + 1 - k) : 0;
            }

            splits.Add(new SpreadSplit(lastBelow, down, up));
        }

        return splits;
    }

    private static double Stretched(int distance) => distance * Math.Sqrt(distance);
}
