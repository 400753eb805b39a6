using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>
/// A link whose capacity both directions may share. A unit that would earn g going forward then earns |g|, by going the better way,
/// less the link's routing cost. Units that go backward count as negative.
/// </summary>
/// <param name="arc">Loads the link, given what a unit earns.</param>
/// <param name="commodities">The number of commodities.</param>
/// <param name="routingCost">Of one unit.</param>
/// <param name="isShared">Whether units may go backward.</param>
internal sealed class LinkSubproblem(IArcSubproblem arc, int commodities, double routingCost, bool isShared) : IArcSubproblem
{
    private readonly float[] net = new float[Lanes.Padded(commodities)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public float Choose(float[] earnings, OpenLevels open, ArcChoice choice)
    {
        Reduce(earnings, (float)routingCost, net);
        var value = arc.Choose(net, open, choice);
        for (var k = 0; k < choice.Count; k++)
        {
            choice.Units[k] = float.CopySign(choice.Units[k], earnings[choice.Commodities[k]]);
        }

        return value;
    }

    // The earnings are computed anew for each call, so they may be overwritten.
    public void LimitEarnings(double[] earnings, OpenLevels open, Span<double> limits)
    {
        Reduce(earnings, routingCost, earnings);
        arc.LimitEarnings(earnings, open, limits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reduce<T>(T[] earnings, T cost, T[] reduced)
        where T : struct
    {
        var gross = Lanes.Of(earnings);
        var result = Lanes.Of(reduced);
        for (var v = 0; v < gross.Length; v++)
        {
            result[v] = (isShared ? Vector512.Abs(gross[v]) : gross[v]) - Vector512.Create(cost);
        }
    }
}
