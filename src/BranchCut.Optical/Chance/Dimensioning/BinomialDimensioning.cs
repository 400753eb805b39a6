namespace BranchCut.Optical;

/// <summary>Equal loads: the need depends on the number of connections alone, by the binomial quantile of equation (1).</summary>
internal sealed class BinomialDimensioning : Dimensioning
{
    private readonly double load;
    private readonly int[] capacities;
    private readonly int[] needs;
    private readonly CapacitySplit split;

    public BinomialDimensioning(ChanceProblem problem, decimal load)
        : base(problem, problem.Commodities())
    {
        this.load = (double)load;
        capacities = OnCount.Capacities(load, problem.Alpha, problem.Connections);
        needs = new int[problem.Connections + 1];
        for (var count = 1; count < needs.Length; count++)
        {
            needs[count] = needs[count - 1] + (count > capacities[needs[count - 1]] ? 1 : 0);
        }

        split = new CapacitySplit(capacities);
    }

    public override double LoadOf(int commodity) => load;

    public int Need(int connections) => needs[connections];

    public override int Need(ReadOnlySpan<int> amounts)
    {
        var count = 0;
        foreach (var amount in amounts)
        {
            count += amount;
        }

        return needs[count];
    }

    public override int[] Capacities(int[] commodities, ref long work) => Capacities(CountOf(commodities));

    public override int[] Ranks(int[] order, int wavelengths, ref long work)
    {
        var ranks = new int[order.Length];
        for (var k = 0; k < order.Length; k++)
        {
            ranks[k] = Math.Min(capacities[wavelengths], (k > 0 ? ranks[k - 1] : 0) + Commodities[order[k]].Amount);
        }

        return ranks;
    }

    public int[] Capacities(int connections) => [.. capacities.AsSpan(0, needs[connections]), connections];

    public override int NeedOnArcs(IReadOnlyList<int> commodities, int arcs) => split.FewestWavelengths(CountOf(commodities), arcs);

    public override ILinkCosts CreateCosts() => new BinomialCosts(capacities, Network.ArcCount);

    private int CountOf(IReadOnlyList<int> commodities) => commodities.Sum(c => Commodities[c].Amount);
}
