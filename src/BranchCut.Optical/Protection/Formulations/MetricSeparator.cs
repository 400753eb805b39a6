namespace BranchCut.Optical;

/// <summary>
/// Σ weight · fibers ≥ ⌈Σ requests · cheapest pair / W⌉ for whole weights that are not negative: rounded metric inequalities
/// (Avella, Mattia and Sassano, 2007). The LP's optima are the routings on pairs of fewest hops, so many that branching barely
/// moves the bound. Yet some sums y · loads are the same in all of them, and if W does not divide such a sum, none of them fills
/// its fibers. The weights M + y and M − y then cut them all off at once.
/// </summary>
internal sealed class MetricSeparator(ProtectionProblem problem, Variable[] fibers) : ISeparator
{
    private const int MaxArcs = 400;
    private const int PairsPerDemand = 30;
    private const int MaxEntry = 100;

    private readonly PairFinder finder = new(problem.Network);
    private List<Row>? rows;

    public void Separate(SeparationContext context)
    {
        if (context.Depth > 0 || fibers.Length > MaxArcs)
        {
            return;
        }

        rows ??= FindRows(context);
        rows.ForEach(row => context.Add(row));
    }

    private List<Row> FindRows(SeparationContext context)
    {
        var loads = new long[fibers.Length];
        var found = new List<Row>();
        foreach (var sum in ConstantSums(context, loads).Where(sum => Dot(sum, loads) % problem.Wavelengths != 0))
        {
            Row?[] sides = [Round(context, sum, loads), Round(context, Array.ConvertAll(sum, entry => -entry), loads)];
            found.AddRange(sides.OfType<Row>());
        }

        return found;
    }

    /// <summary>Vectors y for which y · loads is the same on all pairs of fewest hops, and the loads of one such routing.</summary>
    private List<long[]> ConstantSums(SeparationContext context, long[] loads)
    {
        var hops = Array.ConvertAll(fibers, _ => 1.0);
        var ranking = new PairRanking(problem.Network);
        var sums = Enumerable.Range(0, loads.Length).Select(unit => loads.Select((_, arc) => arc == unit ? 1L : 0).ToArray()).ToList();
        foreach (var (_, source, target, amount) in problem.Commodities.TakeWhile(_ => !context.IsStopping))
        {
            var fewest = finder.Cost(source, source, target, hops);
            var pairs = ranking.Below(fewest + 0.5, source, target, hops, hops).Take(PairsPerDemand)
                .Select(pair => (int[])[.. pair.First.Arcs, .. pair.Second.Arcs]).ToList();
            Array.ForEach(pairs[0], arc => loads[arc] += amount);
            foreach (var other in pairs.Skip(1))
            {
                KeepKernel(sums, sum => other.Sum(arc => sum[arc]) - pairs[0].Sum(arc => sum[arc]));
            }
        }

        context.Spend(ranking.Work);
        return sums;
    }

    /// <summary>Euclid's algorithm on whole vectors, until a linear map is zero on all but one, which is dropped.</summary>
    private static void KeepKernel(List<long[]> basis, Func<long[], long> map)
    {
        while (basis.Where(vector => map(vector) != 0).OrderBy(vector => Math.Abs(map(vector))).ToList() is [var pivot, .. var others])
        {
            foreach (var vector in others)
            {
                var times = map(vector) / map(pivot);
                for (var k = 0; k < vector.Length; k++)
                {
                    vector[k] -= times * pivot[k];
                }
            }

            basis.RemoveAll(vector => (others.Count == 0 && vector == pivot) || vector.Any(entry => Math.Abs(entry) > MaxEntry));
        }
    }

    /// <summary>The inequality for the weights M + y, with an M just large enough that it cuts these loads off.</summary>
    private Row? Round(SeparationContext context, long[] sum, long[] loads)
    {
        for (var offset = Math.Max(1, -sum.Min()); offset <= MaxEntry && !context.IsStopping; offset *= 2)
        {
            var weights = Array.ConvertAll(sum, entry => entry + offset);
            var costs = Array.ConvertAll(weights, weight => (double)weight);
            var need = problem.Commodities.Sum(c => c.Amount * (long)finder.Cost(c.Source, c.Source, c.Target, costs));
            var units = (need + problem.Wavelengths - 1) / problem.Wavelengths;
            context.Spend(problem.Commodities.Count * finder.Work);
            if (units * problem.Wavelengths > Dot(weights, loads))
            {
                return new Row(fibers.Zip(costs, (variable, cost) => new Term(variable, cost)), units, double.PositiveInfinity);
            }
        }

        return null;
    }

    private static long Dot(long[] weights, long[] loads) => weights.Zip(loads, (weight, load) => weight * load).Sum();
}
