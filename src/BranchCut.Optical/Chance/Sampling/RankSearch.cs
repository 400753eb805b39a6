using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// The most connections of each prefix of a list that fit in some wavelengths on a sample. A prefix's rank exceeds the last one's
/// only by a set that holds its new connection, and the earlier ranks bound the search for that set (Russian dolls, as in
/// Östergård, 2002). A search that runs out of steps assumes that the set exists, so a rank is never too low.
/// </summary>
internal sealed class RankSearch(ulong[][] bits, int[] order, int wavelengths, int allowedOverflows)
{
    private const int MaxStepsPerPrefix = 300;

    // Longer prefixes would only use up their steps, and on a large sample every step is dear.
    public const int MaxPrefix = 48;
    private const int MaxWordsPerPrefix = 60_000;

    private readonly int frame = (wavelengths + 2) * (bits.Length > 0 ? bits[0].Length : 0);
    private readonly int[] ranks = new int[order.Length];

    // By depth and by word of 64 scenarios, those in which at least 0, 1, ..., wavelengths + 1 of the chosen connections are on.
    private ulong[] atLeast = [];
    private int stepsLeft;

    public int[] Run(ref long work)
    {
        var rank = 0;
        var steps = Math.Min(MaxStepsPerPrefix, MaxWordsPerPrefix / Math.Max(1, frame));
        Start(steps);
        for (var last = 0; last < order.Length; last++)
        {
            stepsLeft = steps;
            if (rank < wavelengths || last >= MaxPrefix || steps <= rank || Extends(0, last, rank))
            {
                rank++;
            }

            ranks[last] = rank;
            work += (steps - stepsLeft) * (25L + frame) / 1000;
        }

        ArrayPool<ulong>.Shared.Return(atLeast);
        work += 1 + (order.Length / 4);
        return ranks;
    }

    /// <summary>Whether the chosen connections, the one at this position, and this many more from before it can fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Extends(int depth, int position, int missing)
    {
        if (--stepsLeft < 0)
        {
            return true;
        }

        var on = bits[order[position]];
        if (depth >= wavelengths && Overflows(depth, on))
        {
            return false;
        }

        if (missing == 0 || position == 0 || ranks[position - 1] < missing)
        {
            return missing == 0;
        }

        Add(depth, on);
        for (var next = position - 1; next >= 0 && ranks[next] >= missing; next--)
        {
            if (Extends(depth + 1, next, missing - 1))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Overflows(int depth, ulong[] on)
    {
        var levels = wavelengths + 2;
        var sets = atLeast.AsSpan(depth * frame, frame);
        var count = 0;
        for (int w = 0, top = levels - 1; w < on.Length && count <= allowedOverflows; w++, top += levels)
        {
            count += BitOperations.PopCount(sets[top] | (sets[top - 1] & on[w]));
        }

        return count > allowedOverflows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int depth, ulong[] on)
    {
        var levels = wavelengths + 2;
        for (var w = 0; w < on.Length; w++)
        {
            var before = atLeast.AsSpan((depth * frame) + (w * levels), levels);
            var after = atLeast.AsSpan(((depth + 1) * frame) + (w * levels), levels);
            var below = ulong.MaxValue;
            for (var level = 0; level < before.Length; level++)
            {
                after[level] = before[level] | (below & on[w]);
                below = before[level];
            }
        }
    }

    // Each level of depth takes a step.
    private void Start(int steps)
    {
        atLeast = ArrayPool<ulong>.Shared.Rent((Math.Min(steps, Math.Min(order.Length, MaxPrefix)) + 1) * frame);
        for (var k = 0; k < frame; k++)
        {
            atLeast[k] = k % (wavelengths + 2) == 0 ? ulong.MaxValue : 0;
        }
    }
}
