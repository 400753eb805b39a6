namespace BranchCut.Optical;

/// <summary>A pair of paths in a pool, and the requests on it.</summary>
internal sealed class PooledPair(PathPair pair, double[] prices)
{
    public PathPair Pair { get; } = pair;

    /// <summary>The arcs of both paths, in ascending order.</summary>
    public int[] Arcs { get; } = Sorted([.. pair.First.Arcs, .. pair.Second.Arcs]);

    public double Price { get; } = pair.First.Cost(prices) + pair.Second.Cost(prices);

    public int Amount { get; set; }

    private static int[] Sorted(int[] arcs)
    {
        Array.Sort(arcs);
        return arcs;
    }
}

/// <summary>The pairs that a local search has at hand for one demand, those in use first.</summary>
internal sealed class PairPool(Commodity commodity, double[] prices, IEnumerable<PathPair> pairs)
{
    private const int SparePairs = 12;

    public Commodity Commodity { get; } = commodity;

    public List<PooledPair> Pairs { get; } = [.. pairs.Select(pair => new PooledPair(pair, prices))];

    /// <summary>How many pairs carry requests.</summary>
    public int Used { get; private set; }

    /// <summary>The pool's pair on these arcs. In a full pool, a new one replaces an unused one.</summary>
    public PooledPair Include(PathPair pair, ref FastRandom random)
    {
        var pooled = new PooledPair(pair, prices);
        foreach (var known in Pairs)
        {
            if (known.Arcs.AsSpan().SequenceEqual(pooled.Arcs))
            {
                return known;
            }
        }

        if (Pairs.Count >= Used + SparePairs)
        {
            Pairs.RemoveAt(Used + random.Next(Pairs.Count - Used));
        }

        Pairs.Add(pooled);
        return pooled;
    }

    /// <summary>Adds requests to a pair, or removes them. One that has left the pool comes back.</summary>
    public void Add(PooledPair pair, int amount)
    {
        var wasUsed = pair.Amount > 0;
        pair.Amount += amount;
        if (wasUsed != pair.Amount > 0)
        {
            Pairs.Remove(pair);
            Pairs.Insert(wasUsed ? --Used : Used++, pair);
        }
    }
}
