namespace BranchCut.Optical;

/// <summary>
/// Unequal loads: each connection is a commodity, and the number that are on is Poisson binomial. Swapping a connection for a
/// lighter one never raises the need, so the most connections that fit are the lightest ones.
/// </summary>
internal sealed class PoissonBinomialDimensioning : Dimensioning, ITabulated
{
    private readonly decimal[] loads;
    private readonly double[] chances;

    public PoissonBinomialDimensioning(ChanceProblem problem)
        : base(problem, problem.SingleConnections())
    {
        loads = [.. Commodities.Select(connection => problem.LoadOf(connection.Demand))];
        chances = Array.ConvertAll(loads, load => (double)load);
    }

    public int StepCost => 10;

    public ISetStack CreateStack(int depth) => new TailStack(chances, (double)Problem.Alpha, depth);

    public override double LoadOf(int commodity) => chances[commodity];

    public override int Need(ReadOnlySpan<int> amounts) =>
        OnCount.Capacities(Support(amounts).Select(c => loads[c]), Problem.Alpha).Length - 1;

    public override int[] Capacities(int[] commodities, ref long work)
    {
        work += 2 + (commodities.Length / 4) + ((long)commodities.Length * commodities.Length / 1000);
        return OnCount.Capacities(LightestFirst(commodities), Problem.Alpha);
    }

    public override int[] Ranks(int[] order, int wavelengths, ref long work)
    {
        var ranks = new int[order.Length];
        var lightest = new List<double>();
        var tails = new double[wavelengths + 1];
        var rank = 0;
        for (var k = 0; k < order.Length; k++)
        {
            var position = lightest.BinarySearch(chances[order[k]]);
            position = position < 0 ? ~position : position + 1;
            lightest.Insert(position, chances[order[k]]);

            // The rank rises if one more of the lightest fits, which it did not before unless the newcomer is among them.
            if (rank < wavelengths || (position <= rank && MayFit(lightest, rank + 1, tails, ref work)))
            {
                rank++;
            }

            ranks[k] = rank;
        }

        return ranks;
    }

    public override int NeedOnArcs(IReadOnlyList<int> commodities, int arcs)
    {
        // If all that is on exceeds all the wavelengths, some arc blocks: that has a probability of at most arcs · alpha.
        var sorted = LightestFirst(commodities);
        var together = arcs * Problem.Alpha < 1 ? OnCount.Capacities(sorted, arcs * Problem.Alpha).Length - 1 : 0;
        return Math.Max(together, new CapacitySplit(OnCount.Capacities(sorted, Problem.Alpha)).FewestWavelengths(sorted.Length, arcs));
    }

    public override ILinkCosts CreateCosts() => new PoissonBinomialCosts(chances, (double)Problem.Alpha, Network.ArcCount);

    private decimal[] LightestFirst(IReadOnlyList<int> commodities)
    {
        var sorted = commodities.Select(c => loads[c]).ToArray();
        Array.Sort(sorted);
        return sorted;
    }

    // A close call counts as a fit, since a rank may be too high but never too low.
    private bool MayFit(List<double> lightest, int count, double[] tails, ref long work)
    {
        Array.Clear(tails);
        for (var k = 0; k < count; k++)
        {
            Tails.Add(tails, lightest[k]);
        }

        work += 1 + ((long)count * tails.Length / 1000);
        return tails[^1] <= (double)Problem.Alpha * (1 + 1e-9);
    }
}
