using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>
/// An arc with unequal loads, each level relaxed to its <see cref="WeightLimit"/>: a knapsack that may take a part of a connection.
/// For any price m ≥ 0 of a unit of weight, a level earns at most m · limit + Σ max(0, g − m · weight). Each level keeps its last
/// price, which estimates it in one pass, and only the levels that look cheapest are solved.
/// </summary>
/// <param name="byLevel">The inequalities.</param>
/// <param name="ranking">This thread's ranking.</param>
internal sealed class WeightSubproblem(WeightLimit[] byLevel, Ranking ranking) : IArcSubproblem
{
    private readonly float[] prices = new float[byLevel.Length];
    private readonly float[] estimates = new float[byLevel.Length];
    private readonly float[] ratios = new float[byLevel[0].Weights.Length];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Choose(float[] earnings, OpenLevels open, ArcChoice choice)
    {
        for (var k = 0; k < open.Count; k++)
        {
            estimates[k] = (float)open.Costs[k] - Estimate(open.Levels[k], earnings);
        }

        choice.Effort += open.Count * (4 + (earnings.Length / 32));
        var least = float.PositiveInfinity;
        while (NextToSolve(open.Count, least) is { } position)
        {
            var level = open.Levels[position];
            var value = (float)open.Costs[position] - Solve(level, earnings, out var taken, out var lastShare);
            estimates[position] = float.PositiveInfinity;
            choice.Effort += 20 + ranking.Effort + (2 * taken.Length);
            if (value < least)
            {
                least = value;
                Fill(choice, level, taken, lastShare);
            }
        }

        return least;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LimitEarnings(double[] earnings, OpenLevels open, Span<double> limits)
    {
        var gains = Lanes.Of(earnings);
        for (var k = 0; k < open.Count; k++)
        {
            var inequality = byLevel[open.Levels[k]];
            var weights = Lanes.Of(inequality.Weights);
            double price = prices[open.Levels[k]];
            var sum = Vector512<double>.Zero;
            for (var v = 0; v < gains.Length; v++)
            {
                sum += Vector512.MaxNative(gains[v] - (price * weights[v]), Vector512<double>.Zero);
            }

            limits[k] = (price * inequality.Limit) + Lanes.Sum(sum);
        }
    }

    private static void Fill(ArcChoice choice, int level, ReadOnlySpan<int> taken, float lastShare)
    {
        choice.Clear();
        choice.Level = level;
        for (var k = 0; k < taken.Length; k++)
        {
            choice.Add(taken[k], k + 1 < taken.Length ? 1 : lastShare);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Estimate(int level, float[] earnings)
    {
        var price = prices[level];
        var gains = Lanes.Of(earnings);
        var weights = Lanes.Of(byLevel[level].SingleWeights);
        var sum = Vector512<float>.Zero;
        for (var v = 0; v < gains.Length; v++)
        {
            sum += Vector512.MaxNative(gains[v] - (price * weights[v]), Vector512<float>.Zero);
        }

        return (price * (float)byLevel[level].Limit) + Lanes.Sum(sum);
    }

    /// <summary>The position of the unsolved level with the least estimate, if that is below the best value so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int? NextToSolve(int count, float least)
    {
        int? next = null;
        for (var k = 0; k < count; k++)
        {
            if (estimates[k] < least)
            {
                least = estimates[k];
                next = k;
            }
        }

        return next;
    }

    /// <summary>Fills a level by earnings for each unit of weight, sets its price, and returns what it earns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float Solve(int level, float[] earnings, out ReadOnlySpan<int> taken, out float lastShare)
    {
        var weights = byLevel[level].SingleWeights;
        var gains = Lanes.Of(earnings);
        var sizes = Lanes.Of(weights);
        var quotients = Lanes.Of(ratios);
        for (var v = 0; v < gains.Length; v++)
        {
            quotients[v] = gains[v] / sizes[v];
        }

        // The price moves little, so the connections far below it are ranked only if the others leave room.
        for (var threshold = 0.9f * prices[level]; ; threshold = 0)
        {
            var order = ranking.Above(ratios, threshold);
            var left = (float)byLevel[level].Limit;
            var earned = 0f;
            for (var k = 0; k < order.Length; k++)
            {
                var connection = order[k];
                if (weights[connection] > left)
                {
                    prices[level] = ratios[connection];
                    taken = order[..(k + 1)];
                    lastShare = left / weights[connection];
                    return earned + (lastShare * earnings[connection]);
                }

                left -= weights[connection];
                earned += earnings[connection];
            }

            if (threshold == 0)
            {
                prices[level] = 0;
                taken = order;
                lastShare = 1;
                return earned;
            }
        }
    }
}
