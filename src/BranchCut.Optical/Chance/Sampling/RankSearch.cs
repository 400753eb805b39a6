using System.Numerics;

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

    private readonly int words = bits.Length > 0 ? bits[0].Length : 0;
    private readonly int[] ranks = new int[order.Length];

    // For each depth, the scenarios in which at least 0, 1, ..., wavelengths + 1 of the chosen connections are on.
    private ulong[] atLeast = [];
    private int stepsLeft;

    private int Frame => (wavelengths + 2) * words;

    public int[] Run(ref long work)
    {
        var rank = 0;
        var steps = Math.Min(MaxStepsPerPrefix, MaxWordsPerPrefix / Math.Max(1, Frame));
        for (var last = 0; last < order.Length; last++)
        {
            stepsLeft = steps;
            if (rank < wavelengths || last >= MaxPrefix || steps <= rank || Extends(0, last, rank))
            {
                rank++;
            }

            ranks[last] = rank;
            work += (steps - stepsLeft) * (25L + Frame) / 1000;
        }

        work += 1 + (order.Length / 4);
        return ranks;
    }

    /// <summary>Whether the chosen connections, the one at this position, and this many more from before it can fit.</summary>
    private bool Extends(int depth, int position, int missing)
    {
        if (--stepsLeft < 0)
        {
            return true;
        }

        if (!TryAdd(depth, bits[order[position]], isLast: missing == 0))
        {
            return false;
        }

        for (var next = position - 1; missing > 0 && next >= 0 && ranks[next] >= missing; next--)
        {
            if (Extends(depth + 1, next, missing - 1))
            {
                return true;
            }
        }

        return missing == 0;
    }

    private bool TryAdd(int depth, ulong[] on, bool isLast)
    {
        if (atLeast.Length < (depth + 2) * Frame)
        {
            Array.Resize(ref atLeast, (2 * depth + 8) * Frame);
            for (var start = 0; start < atLeast.Length; start += Frame)
            {
                atLeast.AsSpan(start, words).Fill(ulong.MaxValue);
            }
        }

        var before = atLeast.AsSpan(depth * Frame, Frame);
        var after = atLeast.AsSpan((depth + 1) * Frame, Frame);
        if (depth >= wavelengths && Overflows(before[^words..], before[^(2 * words)..^words], on))
        {
            return false;
        }

        // The last connection of a set is only tested. Each level lies within the one below it, so one pass over all serves.
        var length = isLast ? 0 : (Math.Min(depth, wavelengths) + 1) * words;
        var below = before[..length];
        var same = before.Slice(words, length);
        var result = after.Slice(words, length);
        for (var start = 0; start < length; start += words)
        {
            for (var w = 0; w < on.Length; w++)
            {
                result[start + w] = same[start + w] | (below[start + w] & on[w]);
            }
        }

        return true;
    }

    private bool Overflows(ReadOnlySpan<ulong> over, ReadOnlySpan<ulong> full, ReadOnlySpan<ulong> on)
    {
        var count = 0;
        for (var w = 0; w < on.Length && count <= allowedOverflows; w++)
        {
            count += BitOperations.PopCount(over[w] | (full[w] & on[w]));
        }

        return count > allowedOverflows;
    }
}
