using System.Numerics;

namespace BranchCut.Optical;

/// <summary>
/// The distribution of how many of a growing set of connections are on: binomial for equal loads, else Poisson binomial. It
/// follows the quantile of equation (1), the fewest wavelengths that are exceeded with probability at most alpha.
/// </summary>
internal sealed class OnCount(decimal alpha)
{
    private const double Negligible = 1e-80;

    private readonly double limit = (double)alpha;
    private readonly List<decimal> loads = [];
    private double[] mass = [1, 0];
    private int first;
    private int last;

    /// <summary>The wavelengths needed. One more connection raises it by at most one.</summary>
    public int Quantile { get; private set; }

    /// <summary>The most connections of this load that fit in 0, 1, 2, ... wavelengths, until all of them do.</summary>
    public static int[] Capacities(decimal load, decimal alpha, int connections) =>
        Capacities(Enumerable.Repeat(load, connections), alpha);

    /// <summary>How many of these connections, taken in this order, fit in 0, 1, 2, ... wavelengths, until all of them do.</summary>
    public static int[] Capacities(IEnumerable<decimal> loads, decimal alpha)
    {
        var count = new OnCount(alpha);
        var capacities = new List<int> { 0 };
        foreach (var load in loads)
        {
            count.Add(load);
            if (count.Quantile == capacities.Count)
            {
                capacities.Add(capacities[^1]);
            }

            capacities[^1]++;
        }

        return [.. capacities];
    }

    public void Add(decimal load)
    {
        if (load == 0)
        {
            return;
        }

        loads.Add(load);
        if (alpha == 0)
        {
            Quantile++;
            return;
        }

        Convolve((double)load, (double)(1 - load));
        var tail = 0.0;
        for (var k = last; k > Quantile; k--)
        {
            tail += mass[k];
        }

        var exceeds = Math.Abs(tail - limit) <= 1e-9 * limit ? ExceedsExactly() : tail > limit;
        Quantile += exceeds ? 1 : 0;
    }

    private static BigInteger Scaled(decimal value, int digits) =>
        new BigInteger(value * (decimal)BigInteger.Pow(10, value.Scale)) * BigInteger.Pow(10, digits - value.Scale);

    private void Convolve(double on, double off)
    {
        if (++last == mass.Length)
        {
            Array.Resize(ref mass, 2 * mass.Length);
        }

        for (var k = last; k > first; k--)
        {
            mass[k] = (mass[k] * off) + (mass[k - 1] * on);
        }

        mass[first] *= off;
        while (mass[first] < Negligible)
        {
            mass[first++] = 0;
        }

        while (mass[last] < Negligible)
        {
            mass[last--] = 0;
        }
    }

    // Ties decide table cells (0.1² is exactly 0.01), so a close call is settled on the decimals as they were typed.
    private bool ExceedsExactly()
    {
        var digits = Math.Max(alpha.Scale, loads.Max(load => load.Scale));
        var one = BigInteger.Pow(10, digits);
        var atLeast = new BigInteger[Quantile + 2];
        atLeast[0] = 1;
        foreach (var on in loads.Select(load => Scaled(load, digits)))
        {
            for (var k = Quantile + 1; k > 0; k--)
            {
                atLeast[k] = (atLeast[k] * (one - on)) + (atLeast[k - 1] * on);
            }

            atLeast[0] *= one;
        }

        return atLeast[^1] * one > Scaled(alpha, digits) * atLeast[0];
    }
}
