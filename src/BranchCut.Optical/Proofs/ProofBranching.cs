using BranchCut.Proofs;

namespace BranchCut.Optical;

/// <summary>One side of a split that is to be learned from.</summary>
/// <param name="Condition">The side.</param>
/// <param name="Distance">How far the relaxation's mixture of levels lies from it.</param>
/// <param name="BoundBefore">The bound of the node that was split.</param>
internal sealed record SplitOrigin(Condition Condition, double Distance, double BoundBefore);

/// <summary>
/// Picks a proof's splits as the engine does at nodes without an LP: a duct's levels by the <see cref="SpreadRule"/>. Flows are split
/// once all levels are fixed.
/// </summary>
internal sealed class ProofBranching(int ducts)
{
    private const double LeastFraction = 0.02;

    private readonly GainRates<Condition> rates = new(costUnit: 1);

    /// <summary>The two sides, or null if every duct has one level left.</summary>
    public SplitOrigin[]? SplitLevels(Region region, LinkRelaxation relaxation, double bound) =>
        Enumerable.Range(0, ducts)
            .Where(duct => region.Levels[duct].Lower < region.Levels[duct].Upper)
            .SelectMany(duct => NearMean(duct, region.Levels[duct], relaxation.LevelWeights(duct), bound))
            .MaxBy(sides => ExpectedGain(sides[0]) * ExpectedGain(sides[1]));

    /// <summary>The most fractional of the relaxation's flows, or null if they are all whole.</summary>
    public static Condition? SplitFlow(Region region, float[][] flows)
    {
        Condition? best = null;
        var bestFraction = LeastFraction;
        foreach (var (arc, limits) in region.Flows.Index())
        {
            for (var k = 0; k < limits.Length; k++)
            {
                var fraction = Math.Abs(flows[arc][k] - Math.Round(flows[arc][k]));
                var below = (long)Math.Floor(flows[arc][k]);
                if (fraction > bestFraction && below >= limits[k].Lower && below < limits[k].Upper)
                {
                    bestFraction = fraction;
                    best = new Condition(arc, k, IsAtMost: true, below);
                }
            }
        }

        return best;
    }

    public void Record(SplitOrigin origin, double bound) =>
        rates.Record(origin.Condition, isUp: !origin.Condition.IsAtMost, bound - origin.BoundBefore, origin.Distance);

    private static List<SplitOrigin[]> NearMean(int duct, Interval open, ReadOnlySpan<float> mixture, double bound)
    {
        var weights = Array.ConvertAll(mixture.ToArray(), weight => weight + SpreadRule.LeastWeight);
        return SpreadRule.NearMean(weights, (int)open.Lower, (int)open.Upper).ConvertAll<SplitOrigin[]>(split =>
        {
            var atMost = new Condition(duct, null, IsAtMost: true, split.LastBelow);
            return [new SplitOrigin(atMost, split.Down, bound), new SplitOrigin(atMost.Opposite, split.Up, bound)];
        });
    }

    private double ExpectedGain(SplitOrigin origin) => rates.Of(origin.Condition, isUp: !origin.Condition.IsAtMost) * origin.Distance;
}
