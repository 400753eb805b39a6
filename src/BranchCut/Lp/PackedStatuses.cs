namespace BranchCut;

/// <summary>
/// Basis statuses, kept small because every open node holds them. A child's basis is a few pivots from its parent's, so
/// generations share one array of two bits a status, and each lists where it differs from that.
/// </summary>
internal readonly struct PackedStatuses
{
    private readonly byte[] shared;

    // Ascending; each is 4 · position + status.
    private readonly int[] differences;

    /// <summary>Packs the statuses, sharing memory with similar ones if that pays.</summary>
    public PackedStatuses(ReadOnlySpan<int> statuses, PackedStatuses? similar)
    {
        Count = statuses.Length;
        var listed = similar is { } other ? Differences(statuses, other.shared) : null;
        shared = listed is null ? Pack(statuses) : similar!.Value.shared;
        differences = listed ?? [];
    }

    public int Count { get; }

    public int this[int position]
    {
        get
        {
            var found = differences.AsSpan().BinarySearch(4 * position);
            var next = found < 0 ? ~found : found;
            return next < differences.Length && differences[next] / 4 == position ? differences[next] & 3 : Read(shared, position);
        }
    }

    /// <summary>Null if the list would take more than a quarter of the bytes of a new array.</summary>
    private static int[]? Differences(ReadOnlySpan<int> statuses, byte[] packed)
    {
        var most = statuses.Length / 64;
        var list = new List<int>();
        for (var k = 0; k < statuses.Length && list.Count <= most; k++)
        {
            if ((statuses[k] & 3) != Read(packed, k))
            {
                list.Add((4 * k) + (statuses[k] & 3));
            }
        }

        return list.Count <= most ? [.. list] : null;
    }

    private static byte[] Pack(ReadOnlySpan<int> statuses)
    {
        var packed = new byte[(statuses.Length + 3) / 4];
        for (var k = 0; k < statuses.Length; k++)
        {
            packed[k >> 2] |= (byte)((statuses[k] & 3) << (2 * (k & 3)));
        }

        return packed;
    }

    private static int Read(byte[] packed, int k) => k >> 2 < packed.Length ? (packed[k >> 2] >> (2 * (k & 3))) & 3 : 0;
}
