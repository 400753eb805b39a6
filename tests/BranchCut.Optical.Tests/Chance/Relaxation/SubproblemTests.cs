namespace BranchCut.Optical.Tests;

/// <summary>No set of connections that fits a level earns more than a subproblem says, by trying every set.</summary>
public class SubproblemTests
{
    private const int Connections = 11;

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Counting_is_exact_for_equal_loads(int seed)
    {
        var problem = OneLink(seed, equalLoads: true);
        var dimensioning = new BinomialDimensioning(problem, problem.CommonLoad!.Value);
        var subproblem = new CountSubproblem(
            dimensioning.Capacities(Connections), new UnitAmounts(dimensioning.Commodities), new Ranking(Connections));
        AssertLimits(seed, subproblem, NeedsOf(problem), isExact: true);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Weights_admit_every_set_of_unequal_loads_that_fits(int seed)
    {
        var problem = OneLink(seed, equalLoads: false);
        var needs = NeedsOf(problem);
        var loads = Array.ConvertAll(TinyChance.Loads(problem), load => (double)load);
        int RankOf(int level) => Enumerable.Range(0, needs.Length).Where(set => needs[set] <= level).Max(int.PopCount);
        WeightLimit[] limits =
            [.. Enumerable.Range(0, needs[^1] + 1).Select(level => WeightLimit.Find(loads, (double)problem.Alpha, level, RankOf(level)))];
        foreach (var (set, need) in needs.Index())
        {
            Assert.All(limits[need..], limit => Assert.InRange(TinyChance.Members(set).Sum(c => limit.Weights[c]), 0, limit.Limit));
        }

        AssertLimits(seed, new WeightSubproblem(limits, new Ranking(Connections)), needs, isExact: false);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_table_is_exact_for_unequal_loads_and_for_scenarios(int seed)
    {
        var problem = OneLink(seed, equalLoads: false);
        var sample = new SampleProblem(problem, Scenarios.Draw(problem, 90, seed), 0.02m * (seed % 4));
        int[] all = [.. Enumerable.Range(0, Connections)];
        var isSampled = seed % 2 == 0;
        var table = new NeedTable(isSampled ? new SampleDimensioning(sample) : new PoissonBinomialDimensioning(problem), all);
        var needs = isSampled ? [.. table.Needs.Select((_, set) => TinyChance.Need(sample, TinyChance.Members(set)))] : NeedsOf(problem);
        Assert.Equal(needs, table.Needs.Select(need => (int)need));
        AssertLimits(seed, new TableSubproblem(table), needs, isExact: true);
    }

    private static ChanceProblem OneLink(int seed, bool equalLoads)
    {
        var random = new Random(seed);
        decimal[] loads = [0, 0.004m, 0.05m, 0.1m, 0.15m, 0.2m, 0.3m, 0.4m, 0.5m, 0.7m, 1];
        decimal[] alphas = [0.01m, 0.01m, 0.05m, 0.3m, 0.001m, 0.6m, 0];
        var first = random.Next(4);
        var end = random.Next(first + 2, loads.Length + 1);
        var demands = Enumerable.Range(0, Connections).Select(_ => new Demand(0, 1, 1) { Load = loads[random.Next(first, end)] }).ToList();
        var alpha = alphas[seed % alphas.Length];
        return new ChanceProblem(Network.Of("link", ("A", "B")), demands, alpha, equalLoads ? demands[0].Load : null);
    }

    private static int[] NeedsOf(ChanceProblem problem)
    {
        var loads = TinyChance.Loads(problem);
        int NeedOf(int set) => TinyChance.Need(TinyChance.Members(set).Select(c => loads[c]), problem.Alpha);
        return [.. Enumerable.Range(0, 1 << Connections).Select(NeedOf)];
    }

    private static void AssertLimits(int seed, IArcSubproblem subproblem, int[] needs, bool isExact)
    {
        var random = new Random(seed);
        var open = new OpenLevels(needs[^1] + 1);
        for (var round = 0; round < 8; round++)
        {
            open.Clear();
            foreach (var level in Enumerable.Range(0, needs[^1] + 1).Where(level => random.Next(4) > 0).DefaultIfEmpty())
            {
                open.Add(level, level);
            }

            float[] earnings = [.. Enumerable.Range(0, Lanes.Count).Select(c => c < Connections ? random.Next(-20, 90) / 100f : 0)];
            var limits = new double[open.Count];
            var value = subproblem.Choose(earnings, open, new ArcChoice(Connections));
            subproblem.LimitEarnings(Array.ConvertAll(earnings, gain => (double)gain), open, limits);

            double[] earned = [.. needs.Select((_, set) => TinyChance.Members(set).Sum(c => (double)earnings[c]))];
            var levels = open.Levels[..open.Count];
            var most = Array.ConvertAll(levels, level => earned.Where((_, set) => needs[set] <= level).Max());
            Assert.All(limits.Zip(most), level => Assert.True(level.First >= level.Second - 1e-9));
            var proved = levels.Zip(limits, (cost, limit) => cost - limit).Min();
            Assert.Equal(value, proved, 1e-4);
            Assert.True(!isExact || Math.Abs(levels.Zip(most, (cost, gain) => cost - gain).Min() - proved) < 1e-4);
        }
    }
}
