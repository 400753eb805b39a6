using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>
/// An arc on which a level holds a number of units, whichever commodities they are of. Its best load is then the units that earn
/// most, so one ranking serves all levels. Only earnings above a threshold are ranked. The threshold follows the last choices,
/// and the units that a level holds beyond those ranked are taken to earn just that much, which is too much.
/// </summary>
/// <param name="capacities">The units that each level holds.</param>
/// <param name="amounts">By commodity, the most units that it can put on the arc.</param>
/// <param name="ranking">This thread's ranking.</param>
internal sealed class CountSubproblem(IReadOnlyList<int> capacities, UnitAmounts amounts, Ranking ranking) : IArcSubproblem
{
    private const int SpareCommodities = 16;

    private readonly float[] room = [.. capacities.Select(units => (float)units)];

    // By open level, what its last unit earned in the last choice.
    private readonly float[] margins = new float[capacities.Count];
    private float threshold;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Choose(float[] earnings, OpenLevels open, ArcChoice choice)
    {
        while (true)
        {
            var order = ranking.Above(earnings, threshold);
            var value = FindCheapest(order, earnings, open, out var level);
            var isFull = Fill(order, level, choice);
            choice.Effort += ranking.Effort + (3 * open.Count);
            if (isFull || threshold == 0)
            {
                var hasSpares = order.Length > Math.Max(2 * SpareCommodities, choice.Count + SpareCommodities);
                threshold = hasSpares ? Math.Max(1.01f * threshold, earnings[order[^1]]) : threshold;
                return value;
            }

            var lower = 0.8f * threshold;
            threshold = order.Length > 0 && lower > 0.01f * earnings[order[0]] ? lower : 0;
        }
    }

    // For any margin m ≥ 0, n units earn at most n m + Σ amount · max(0, g − m).
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LimitEarnings(double[] earnings, OpenLevels open, Span<double> limits)
    {
        var gains = Lanes.Of(earnings);
        var units = Lanes.Of(amounts.Doubles);
        var beyond = 0.0;
        for (var k = 0; k < open.Count; k++)
        {
            double margin = margins[k];
            if (k == 0 || margin != margins[k - 1])
            {
                var sum = Vector512<double>.Zero;
                for (var v = 0; v < gains.Length; v++)
                {
                    sum += units[v] * Vector512.MaxNative(gains[v] - Vector512.Create(margin), Vector512<double>.Zero);
                }

                beyond = Lanes.Sum(sum);
            }

            limits[k] = (capacities[open.Levels[k]] * margin) + beyond;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float FindCheapest(ReadOnlySpan<int> order, float[] earnings, OpenLevels open, out int cheapest)
    {
        var units = amounts.Floats;
        var least = float.PositiveInfinity;
        var earned = 0f;
        var carried = 0f;
        var next = 0;
        cheapest = 0;
        for (var k = 0; k < open.Count; k++)
        {
            var level = open.Levels[k];
            var capacity = room[level];
            for (; next < order.Length && carried + units[order[next]] <= capacity; next++)
            {
                carried += units[order[next]];
                earned += units[order[next]] * earnings[order[next]];
            }

            var margin = margins[k] = next < order.Length ? earnings[order[next]] : threshold;
            var value = (float)open.Costs[k] - earned - (margin * (capacity - carried));
            cheapest = value < least ? level : cheapest;
            least = float.MinNative(least, value);
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fill(ReadOnlySpan<int> order, int level, ArcChoice choice)
    {
        choice.Clear();
        choice.Level = level;
        var left = room[level];
        for (var k = 0; k < order.Length && left > 0; k++)
        {
            var units = float.MinNative(left, amounts.Floats[order[k]]);
            choice.Add(order[k], units);
            left -= units;
        }

        return left <= 0;
    }
}

/// <summary>The commodities' amounts, padded as <see cref="Lanes"/> asks, in both precisions.</summary>
internal sealed class UnitAmounts
{
    public UnitAmounts(IReadOnlyList<Commodity> commodities)
    {
        Doubles = new double[Lanes.Padded(commodities.Count)];
        for (var c = 0; c < commodities.Count; c++)
        {
            Doubles[c] = commodities[c].Amount;
        }

        Floats = Array.ConvertAll(Doubles, amount => (float)amount);
    }

    public double[] Doubles { get; }

    public float[] Floats { get; }
}
