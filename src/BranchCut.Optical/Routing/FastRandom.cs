using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>SplitMix64 (Steele, Lea and Flood, 2014). A seeded <see cref="Random"/> would cost more than the move that it picks.</summary>
internal struct FastRandom(long seed)
{
    private static readonly float[] Exponentials = [.. Enumerable.Range(0, 4096).Select(k => (float)-Math.Log((k + 0.5) / 4096))];
    private ulong state = Mix((ulong)seed);

    public ulong NextBits() => Mix(state += 0x9E3779B97F4A7C15);

    public int Next(int count) => (int)(((NextBits() >> 32) * (ulong)count) >> 32);

    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    /// <summary>An exponential variate of mean 1, coarse enough only for accepting moves.</summary>
    public double NextExponential() => Exponentials[NextBits() >> 52];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
