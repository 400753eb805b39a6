using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BranchCut.Optical;

/// <summary>The cheapest way to a node on each of sixteen wavelengths. A span of them holds all wavelengths.</summary>
internal struct PathLabel
{
    public Vector256<ushort> Cost;

    /// <summary>The lightpath that the way displaces on its last arc.</summary>
    public Vector256<ushort> Owner;

    /// <summary>That arc's place among those that enter the node.</summary>
    public Vector256<ushort> Entrance;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Least(ReadOnlySpan<PathLabel> own)
    {
        var least = Vector256.Create(Channels.Never);
        foreach (ref readonly var label in own)
        {
            least = Vector256.Min(least, label.Cost);
        }

        return Least(least);
    }

    /// <summary>Extends the labels of an arc's tail along it, and returns the least cost that improved on its head's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Relax(
        ReadOnlySpan<PathLabel> from, ReadOnlySpan<Channels.Block> blocks, Span<PathLabel> to, int price, ushort entrance)
    {
        var toPay = Vector256.Create((ushort)price);
        var entered = Vector256.Create(entrance);
        var least = Vector256.Create(Channels.Never);
        for (var k = 0; k < to.Length; k++)
        {
            ref var label = ref to[k];
            ref readonly var block = ref blocks[k];
            var cost = Vector256.AddSaturate(Vector256.AddSaturate(from[k].Cost, toPay), block.CostAfter(from[k].Owner));
            var lower = Vector256.Min(cost, label.Cost);
            var stays = Vector256.Equals(lower, label.Cost);
            label.Cost = lower;
            label.Owner = Vector256.ConditionalSelect(stays, label.Owner, block.Owner);
            label.Entrance = Vector256.ConditionalSelect(stays, label.Entrance, entered);
            least = Vector256.Min(least, cost | stays);
        }

        return Least(least);
    }

    /// <summary>The first wavelength of this cost, going round from the first choice. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int WavelengthAt(ReadOnlySpan<PathLabel> own, int cost, int firstChoice)
    {
        var wanted = Vector256.Create((ushort)cost);
        var block = firstChoice / Channels.Width;
        var lanes = Vector256.Equals(own[block].Cost, wanted).ExtractMostSignificantBits() & (~0u << (firstChoice % Channels.Width));
        while (lanes == 0)
        {
            block = block + 1 < own.Length ? block + 1 : 0;
            lanes = Vector256.Equals(own[block].Cost, wanted).ExtractMostSignificantBits();
        }

        return (block * Channels.Width) + BitOperations.TrailingZeroCount(lanes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Reset(Span<PathLabel> own, ushort cost)
    {
        foreach (ref var label in own)
        {
            label.Cost = Vector256.Create(cost);
            label.Owner = default;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(Vector256<ushort> costs)
    {
        var half = Vector128.Min(costs.GetLower(), costs.GetUpper());
        if (Sse41.IsSupported)
        {
            return Sse41.MinHorizontal(half).ToScalar();
        }

        half = Vector128.Min(half, Vector128.Shuffle(half, Vector128.Create((ushort)4, 5, 6, 7, 0, 1, 2, 3)));
        half = Vector128.Min(half, Vector128.Shuffle(half, Vector128.Create((ushort)2, 3, 0, 1, 2, 3, 0, 1)));
        return Math.Min(half[0], half[1]);
    }
}
