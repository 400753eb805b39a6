namespace BranchCut.Optical;

/// <summary>The ways that a commodity has lately found useful, the most recent first.</summary>
internal sealed class WayPool
{
    private const int Capacity = 16;
    private const int LongestPause = 128;

    private readonly Way[] ways = new Way[Capacity];
    private int count;
    private int pause = 1;
    private int waited;

    public ReadOnlySpan<Way> Ways => ways.AsSpan(0, count);

    /// <summary>Called when the pool has no better way. A search for a new one is due ever more seldom while searches fail.</summary>
    public bool IsSearchDue() => ++waited >= pause;

    public void RecordSearch(bool hasImproved)
    {
        waited = 0;
        pause = hasImproved ? Math.Max(1, pause / 4) : Math.Min(LongestPause, 2 * pause);
    }

    /// <summary>Puts a way first, unless one on the same resources is known. A full pool forgets its last.</summary>
    public void Include(Way way)
    {
        foreach (var known in Ways)
        {
            if (known.Resources.AsSpan().SequenceEqual(way.Resources))
            {
                return;
            }
        }

        count = Math.Min(Capacity, count + 1);
        ways[count - 1] = way;
        Promote(count - 1);
    }

    public void Promote(int position)
    {
        var way = ways[position];
        Array.Copy(ways, 0, ways, 1, position);
        ways[0] = way;
    }
}
