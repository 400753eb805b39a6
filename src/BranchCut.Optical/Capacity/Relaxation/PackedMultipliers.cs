using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace BranchCut.Optical;

/// <summary>Multipliers in 16 bits each, as open nodes keep them. Their number must be a multiple of <see cref="Lanes.Count"/>.</summary>
internal sealed class PackedMultipliers
{
    private readonly short[] steps;
    private readonly float step;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PackedMultipliers(ReadOnlySpan<float> multipliers)
    {
        var largest = Vector512.Create(1e-20f);
        foreach (var lanes in Lanes.Of(multipliers))
        {
            largest = Vector512.MaxNative(largest, Vector512.Abs(lanes));
        }

        for (var k = 0; k < Lanes.Count; k++)
        {
            step = Math.Max(step, largest[k] / short.MaxValue);
        }

        steps = new short[multipliers.Length];
        for (var k = 0; k < steps.Length; k += Lanes.Count)
        {
            var whole = Vector512.ConvertToInt32(Vector512.Round(Vector512.Create(multipliers[k..]) / step));
            Vector256.Narrow(whole.GetLower(), whole.GetUpper()).CopyTo(steps, k);
        }
    }

    public long Bytes => sizeof(short) * steps.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(Span<float> multipliers)
    {
        for (var k = 0; k < steps.Length; k += Lanes.Count)
        {
            var whole = Vector512.WidenLower(Vector256.Create(steps, k).ToVector512Unsafe());
            (Vector512.ConvertToSingle(whole) * step).CopyTo(multipliers[k..]);
        }
    }
}
