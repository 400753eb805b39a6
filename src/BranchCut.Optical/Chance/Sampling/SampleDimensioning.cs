namespace BranchCut.Optical;

/// <summary>A sample: each connection is a commodity, and an arc needs the (k + 1)-th largest of its loads in the scenarios.</summary>
internal sealed class SampleDimensioning : Dimensioning, ITabulated
{
    private readonly Scenarios scenarios;
    private readonly ulong[][] bits;
    private readonly double[] frequencies;

    public SampleDimensioning(SampleProblem sample)
        : base(sample.Problem, sample.Problem.SingleConnections())
    {
        scenarios = sample.Scenarios;
        Reduced = new ReducedSample(scenarios, sample.AllowedOverflows);
        bits = Reduced.Bits();
        frequencies = Array.ConvertAll(scenarios.Rows, row => (double)row.AsSpan().Count((byte)1) / row.Length);
    }

    public ReducedSample Reduced { get; }

    public int AllowedOverflows => Reduced.AllowedOverflows;

    public int StepCost => 5 + (bits.Length > 0 ? bits[0].Length : 0);

    public ISetStack CreateStack(int depth)
    {
        static byte[] Unpacked(ulong[] words) => [.. Enumerable.Range(0, 64 * words.Length).Select(s => (byte)((words[s >> 6] >> s) & 1))];
        return new ScenarioStack(Array.ConvertAll(bits, Unpacked), AllowedOverflows, depth);
    }

    public override double LoadOf(int commodity) => frequencies[commodity];

    public override int Need(ReadOnlySpan<int> amounts) => NeedOf(Support(amounts));

    public int NeedOf(int[] connections) => Capacity(connections, AllowedOverflows);

    public override int[] Capacities(int[] commodities, ref long work)
    {
        var capacities = new int[NeedOf(commodities) + 1];
        work += 2 + ((long)scenarios.Count * (20 + commodities.Length) / 20_000);
        capacities[^1] = commodities.Length;
        for (var k = capacities.Length - 2; k >= 0; k--)
        {
            // A set that fits in k wavelengths and is not all of them fits in k + 1 with one more.
            var rank = commodities.Length <= RankSearch.MaxPrefix ? Ranks(commodities, k, ref work)[^1] : int.MaxValue;
            capacities[k] = Math.Min(capacities[k + 1] - 1, rank);
        }

        return capacities;
    }

    public override int[] Ranks(int[] order, int wavelengths, ref long work) =>
        new RankSearch(bits, order, wavelengths, AllowedOverflows).Run(ref work);

    // Each arc overflows in at most k scenarios, so in all but arcs · k of them none does.
    public override int NeedOnArcs(IReadOnlyList<int> commodities, int arcs) => Capacity([.. commodities], (long)arcs * AllowedOverflows);

    public override ILinkCosts CreateCosts() => new SampleCosts(bits, AllowedOverflows, Network.ArcCount);

    private int Capacity(int[] connections, long allowedOverflows)
    {
        var loads = new int[scenarios.Count];
        ScenarioKernel.Sum(scenarios.Rows, connections, loads);
        return ScenarioKernel.Capacity(loads, allowedOverflows);
    }
}
