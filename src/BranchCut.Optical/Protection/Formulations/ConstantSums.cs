namespace BranchCut.Optical;

/// <summary>
/// Whole vectors y for which y · loads is the same in every routing on pairs of fewest hops. Those routings are the LP's optima, so
/// its optimal face is flat in these directions. Nothing relies on the list being complete, or even right: it only suggests.
/// </summary>
internal sealed class ConstantSums
{
    public const int MaxEntry = 100;

    // Beyond these sizes the search for the vectors would take seconds, and no time limit interrupts it.
    private const int MaxArcs = 400;
    private const int MaxSize = 200_000;

    private const int PairsPerDemand = 30;

    public ConstantSums(ProtectionProblem problem)
    {
        var count = problem.Network.ArcCount;
        Loads = new long[count];
        Vectors = count > MaxArcs || (long)count * problem.Commodities.Count > MaxSize
            ? []
            : [.. Loads.Select((_, unit) => Loads.Select((_, arc) => arc == unit ? 1L : 0).ToArray())];
        var hops = Array.ConvertAll(Loads, _ => 1.0);
        var finder = new PairFinder(problem.Network);
        var ranking = new PairRanking(problem.Network);
        foreach (var (_, source, target, amount) in problem.Commodities.TakeWhile(_ => Vectors.Count > 0))
        {
            var fewest = finder.Cost(source, source, target, hops);
            var pairs = ranking.Below(fewest + 0.5, source, target, hops, hops).Take(PairsPerDemand)
                .Select(pair => (int[])[.. pair.First.Arcs, .. pair.Second.Arcs]).ToList();
            Array.ForEach(pairs[0], arc => Loads[arc] += amount);
            foreach (var other in pairs.Skip(1))
            {
                KeepKernel(sum => other.Sum(arc => sum[arc]) - pairs[0].Sum(arc => sum[arc]));
            }
        }

        Shorten();
    }

    /// <summary>By arc, the lightpaths of one such routing.</summary>
    public long[] Loads { get; }

    public List<long[]> Vectors { get; }

    public static long Dot(long[] first, long[] second)
    {
        var sum = 0L;
        for (var k = 0; k < first.Length; k++)
        {
            sum += first[k] * second[k];
        }

        return sum;
    }

    private static void Subtract(long[] vector, long times, long[] other)
    {
        for (var k = 0; k < vector.Length; k++)
        {
            vector[k] -= times * other[k];
        }
    }

    /// <summary>Euclid's algorithm on whole vectors, until a linear map is zero on all but one, which is dropped.</summary>
    private void KeepKernel(Func<long[], long> map)
    {
        while (Vectors.Where(vector => map(vector) != 0).OrderBy(vector => Math.Abs(map(vector))).ToList() is [var pivot, .. var others])
        {
            others.ForEach(vector => Subtract(vector, map(vector) / map(pivot), pivot));
            Vectors.RemoveAll(vector => (others.Count == 0 && vector == pivot) || vector.Any(entry => Math.Abs(entry) > MaxEntry));
        }
    }

    /// <summary>Takes multiples of the vectors from each other while that makes one shorter. The lattice stays the same.</summary>
    private void Shorten()
    {
        for (var isShorter = true; isShorter;)
        {
            isShorter = false;
            foreach (var vector in Vectors)
            {
                foreach (var other in Vectors.Where(other => other != vector && 2 * Math.Abs(Dot(vector, other)) > Dot(other, other)))
                {
                    Subtract(vector, (long)Math.Round((double)Dot(vector, other) / Dot(other, other)), other);
                    isShorter = true;
                }
            }
        }
    }
}
