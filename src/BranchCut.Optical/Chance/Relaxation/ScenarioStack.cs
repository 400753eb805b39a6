using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>Sets of connections by their loads in each scenario.</summary>
/// <param name="rows">By connection, 1 in the scenarios where it is on, padded to whole vectors.</param>
/// <param name="allowedOverflows">The scenarios in which an arc may overflow.</param>
/// <param name="depth">The most connections in a set.</param>
internal sealed class ScenarioStack(byte[][] rows, int allowedOverflows, int depth) : ISetStack
{
    private readonly byte[][] loads = [.. Enumerable.Range(0, depth + 1).Select(_ => new byte[rows[0].Length])];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Exceeds(int depth, int connection, int wavelengths)
    {
        var before = Lanes.Of(loads[depth]);
        var after = Lanes.Of(loads[depth + 1]);
        var on = Lanes.Of(rows[connection]);
        var limit = Vector512.Create((byte)wavelengths);
        var overflows = 0;
        for (var v = 0; v < on.Length; v++)
        {
            var sum = after[v] = before[v] + on[v];
            overflows += BitOperations.PopCount(Vector512.GreaterThan(sum, limit).ExtractMostSignificantBits());
        }

        return overflows > allowedOverflows;
    }
}
