using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BranchCut.Optical;

/// <summary>
/// All arithmetic over scenarios, vectorized and without allocation. A connection is a row of bytes, 1 in the scenarios where it
/// is on, or the same as a row of bits.
/// </summary>
internal static class ScenarioKernel
{
    // A block of partial sums stays in the first-level cache while the rows stream past it.
    private const int Block = 16_384;

    /// <summary>The load in every scenario of a link that carries these connections.</summary>
    public static void Sum(byte[][] rows, ReadOnlySpan<int> connections, Span<int> loads)
    {
        Span<byte> partialSums = stackalloc byte[Block];
        Span<int> widened = stackalloc int[connections.Length > byte.MaxValue ? Block : 0];
        for (var start = 0; start < loads.Length; start += Block)
        {
            var block = loads.Slice(start, Math.Min(Block, loads.Length - start));
            var partial = partialSums[..block.Length];

            // Bytes hold the sum of 255 rows, and are four times as quick as the integers that they are then added to.
            for (var first = 0; first == 0 || first < connections.Length; first += byte.MaxValue)
            {
                partial.Clear();
                AddRows(rows, connections.Slice(first, Math.Min(byte.MaxValue, connections.Length - first)), start, partial);
                TensorPrimitives.ConvertTruncating<byte, int>(partial, first == 0 ? block : widened);
                if (first > 0)
                {
                    TensorPrimitives.Add(block, widened[..block.Length], block);
                }
            }
        }
    }

    /// <summary>The same sums at a fractional point, where connection c puts shares[c] on the link.</summary>
    public static void Sum(byte[][] rows, ReadOnlySpan<double> shares, Span<float> loads)
    {
        Span<float> widened = stackalloc float[Math.Min(Block, loads.Length)];
        loads.Clear();
        for (var start = 0; start < loads.Length; start += Block)
        {
            var block = loads.Slice(start, Math.Min(Block, loads.Length - start));
            for (var c = 0; c < shares.Length; c++)
            {
                if (shares[c] > 1e-9)
                {
                    TensorPrimitives.ConvertTruncating<byte, float>(rows[c].AsSpan(start, block.Length), widened);
                    TensorPrimitives.MultiplyAdd(widened[..block.Length], (float)shares[c], block, block);
                }
            }
        }
    }

    /// <summary>The number of scenarios whose load exceeds the capacity.</summary>
    public static int CountAbove(ReadOnlySpan<int> loads, int capacity)
    {
        var limit = new Vector<int>(capacity);
        var counts = Vector<int>.Zero;
        var s = 0;
        for (; s + Vector<int>.Count <= loads.Length; s += Vector<int>.Count)
        {
            counts -= Vector.GreaterThan(new Vector<int>(loads[s..]), limit);
        }

        var count = Vector.Sum(counts);
        for (; s < loads.Length; s++)
        {
            count += loads[s] > capacity ? 1 : 0;
        }

        return count;
    }

    /// <summary>The least capacity that at most this many scenarios exceed: the next largest load, or 0 if there is none.</summary>
    public static int Capacity(ReadOnlySpan<int> loads, long allowedOverflows)
    {
        var low = 0;
        var high = loads.IsEmpty ? 0 : TensorPrimitives.Max(loads);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = CountAbove(loads, middle) > allowedOverflows ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// One row of the table h(s, s'): for every s', the number of connections that are on in s and off in s'.
    /// words[w][s] holds connections 64 w to 64 w + 63 of scenario s.
    /// </summary>
    public static void Excess(ulong[][] words, int scenario, Span<int> excess)
    {
        excess.Clear();
        foreach (var word in words)
        {
            var on = word[scenario];
            var others = word.AsSpan(0, excess.Length);
            for (var s = 0; s < others.Length; s++)
            {
                excess[s] += BitOperations.PopCount(on & ~others[s]);
            }
        }
    }

    /// <summary>The number of scenarios that are in the first set, not in the second, and in the third.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBetween(ReadOnlySpan<ulong> wider, ReadOnlySpan<ulong> narrower, ReadOnlySpan<ulong> on)
    {
        var count = 0;
        for (var w = 0; w < on.Length; w++)
        {
            count += BitOperations.PopCount(wider[w] & ~narrower[w] & on[w]);
        }

        return count;
    }

    /// <summary>Sets the result to the second set where the mask is 1, and to the first elsewhere. It may be the first itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Blend(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second, ReadOnlySpan<ulong> mask, Span<ulong> result)
    {
        var w = 0;
        for (; w + Vector<ulong>.Count <= mask.Length; w += Vector<ulong>.Count)
        {
            Vector.ConditionalSelect(new Vector<ulong>(mask[w..]), new Vector<ulong>(second[w..]), new Vector<ulong>(first[w..]))
                .CopyTo(result[w..]);
        }

        for (; w < mask.Length; w++)
        {
            result[w] = (first[w] & ~mask[w]) | (second[w] & mask[w]);
        }
    }

    /// <summary>The number of scenarios in a set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> set)
    {
        var count = 0;
        foreach (var word in set)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>A row of bytes as a row of bits.</summary>
    public static void Pack(ReadOnlySpan<byte> row, Span<ulong> bits)
    {
        bits.Clear();
        for (var s = 0; s < row.Length; s++)
        {
            bits[s >> 6] |= (ulong)row[s] << s;
        }
    }

    // Four rows at a time: a large sample is bound by memory, which serves several streams at once faster than one after another.
    private static void AddRows(byte[][] rows, ReadOnlySpan<int> connections, int start, Span<byte> sums)
    {
        var whole = sums.Length - (sums.Length % Vector<byte>.Count);
        var vectors = MemoryMarshal.Cast<byte, Vector<byte>>(sums);
        var fours = connections.Length - (connections.Length % 4);
        ReadOnlySpan<Vector<byte>> VectorsOf(int connection) =>
            MemoryMarshal.Cast<byte, Vector<byte>>(rows[connection].AsSpan(start, whole));
        for (var k = 0; k < fours; k += 4)
        {
            var a = VectorsOf(connections[k]);
            var b = VectorsOf(connections[k + 1]);
            var c = VectorsOf(connections[k + 2]);
            var d = VectorsOf(connections[k + 3]);
            for (var v = 0; v < vectors.Length; v++)
            {
                vectors[v] += a[v] + b[v] + c[v] + d[v];
            }
        }

        for (var k = whole < sums.Length ? 0 : fours; k < connections.Length; k++)
        {
            var done = k < fours ? whole : 0;
            TensorPrimitives.Add(sums[done..], rows[connections[k]].AsSpan(start + done, sums.Length - done), sums[done..]);
        }
    }
}
