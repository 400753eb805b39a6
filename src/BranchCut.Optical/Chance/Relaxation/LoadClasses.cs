using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>
/// Weighs connections by their loads, and proves how much those that fit in w wavelengths can weigh. A few loads stand for classes.
/// A class's weight is one over the number of its connections that fit, and a load between two classes has a weight between theirs.
/// <para>
/// Round each load at random to the class below or above it, keeping its mean. Both the weight and the blocking of a set are linear in
/// each load, so they are the means over the rounded sets. For any price μ ≥ 0 of blocking, a set that fits thus weighs at most the
/// maximum of weight − μ (blocking − alpha) over all mixtures of classes. Those are few enough to try.
/// </para>
/// </summary>
internal sealed class LoadClasses
{
    private readonly double alpha;
    private readonly int wavelengths;
    private readonly int rank;

    // By class, the lightest first.
    private readonly double[] loads;
    private readonly double[] weights;
    private readonly int[] available;

    // By class, the tails of the mixture in hand: entry j is the probability that more than j of its connections are on.
    private readonly double[][] tails;

    // Eight prices of blocking are tried at once.
    private readonly Vector512<double> prices;
    private Vector512<double> limits = Vector512<double>.Zero;

    /// <param name="connections">The loads of all connections, which must not all be equal.</param>
    /// <param name="classes">The number of classes, at least two.</param>
    /// <param name="alpha">The blocking allowed, above zero.</param>
    /// <param name="wavelengths">The wavelengths.</param>
    /// <param name="rank">The most connections that fit.</param>
    public LoadClasses(double[] connections, int classes, double alpha, int wavelengths, int rank)
    {
        this.alpha = alpha;
        this.wavelengths = wavelengths;
        this.rank = rank;

        // The weights bend most among the light loads, so the classes lie closer there.
        var lightest = connections.Min();
        var heaviest = connections.Max();
        double LoadOf(int k) => k == classes - 1 ? heaviest : lightest + ((heaviest - lightest) * Math.Pow(k / (classes - 1.0), 1.4));
        loads = [.. Enumerable.Range(0, classes).Select(LoadOf)];
        weights = Array.ConvertAll(loads, load => load / MeanThatFits(load, alpha));
        bool MayRoundTo(double load, int k) => (k == 0 || load > loads[k - 1]) && (k == classes - 1 || load < loads[k + 1]);
        available = [.. loads.Select((_, k) => connections.Count(load => MayRoundTo(load, k)))];
        tails = [.. Enumerable.Range(0, classes + 1).Select(_ => new double[wavelengths + 1])];

        // The best price is near the weight that a little more blocking would admit.
        var typical = connections.Average();
        var price = Math.Max(1e-3, (MeanThatFits(typical, Math.Min(1.1 * alpha, 0.99)) / MeanThatFits(typical, alpha)) - 1) / (0.1 * alpha);
        prices = price * Vector512.Create(0.6, 0.75, 0.9, 1.05, 1.25, 1.5, 2, 3);
    }

    public double WeightOf(double load)
    {
        var above = Math.Max(1, Array.FindIndex(loads, classLoad => classLoad >= load));
        var share = (load - loads[above - 1]) / Math.Max(loads[above] - loads[above - 1], double.Epsilon);
        return ((1 - share) * weights[above - 1]) + (share * weights[above]);
    }

    public double FindLimit()
    {
        Mix(loads.Length - 1, 0, rank);
        Span<double> byPrice = stackalloc double[Vector512<double>.Count];
        limits.CopyTo(byPrice);
        return TensorPrimitives.Min<double>(byPrice);
    }

    /// <summary>Tries every number of connections of this class and the lighter ones, beside the heavier ones in hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mix(int heaviest, double weight, int room)
    {
        var own = tails[heaviest];
        tails[heaviest + 1].CopyTo(own, 0);
        var mostPerConnection = TensorPrimitives.Max<double>(weights.AsSpan(0, heaviest + 1));
        for (var count = 0; count <= Math.Min(room, available[heaviest]); count++)
        {
            var value = Vector512.Create(weight + (count * weights[heaviest])) - (prices * ((own[^1] * (1 - 1e-9)) - alpha));
            limits = Vector512.MaxNative(limits, value);

            // More connections block no less.
            if (Vector512.LessThanOrEqualAll(value + Vector512.Create((room - count) * mostPerConnection), limits))
            {
                return;
            }

            if (heaviest > 0)
            {
                Mix(heaviest - 1, weight + (count * weights[heaviest]), room - count);
            }

            Tails.Add(own, loads[heaviest]);
        }
    }

    /// <summary>The total load of equal connections, and a part of one more, that blocks this often. It only guides.</summary>
    private double MeanThatFits(double load, double blocking)
    {
        // Lighter connections than this are on much as a Poisson count is, which depends on the total alone.
        load = Math.Max(load, 0.01);
        var equal = new double[wavelengths + 1];
        for (var count = 0; ; count++)
        {
            var before = equal[^1];
            Tails.Add(equal, load);
            if (equal[^1] > blocking)
            {
                return load * (count + ((blocking - before) / (equal[^1] - before)));
            }
        }
    }
}
