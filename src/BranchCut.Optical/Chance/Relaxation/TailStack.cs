using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>Sets of independent connections by their tails: entry j + 1 is the probability that more than j are on.</summary>
internal sealed class TailStack(double[] loads, double alpha, int depth) : ISetStack
{
    private readonly double limit = alpha * (1 + 1e-9);
    private readonly double[][] tails = [.. Enumerable.Range(0, depth + 1).Select(_ => (double[])[1, .. new double[depth + 8]])];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Exceeds(int depth, int connection, int wavelengths)
    {
        var before = tails[depth];
        var after = tails[depth + 1];
        var load = loads[connection];
        for (var j = 0; j <= depth; j += Vector512<double>.Count)
        {
            (((1 - load) * Vector512.Create(before, j + 1)) + (load * Vector512.Create(before, j))).CopyTo(after, j + 1);
        }

        return after[wavelengths + 1] > limit;
    }
}
