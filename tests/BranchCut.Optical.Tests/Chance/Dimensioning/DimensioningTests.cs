namespace BranchCut.Optical.Tests;

/// <summary>Every cut on an arc or a cutset rests on these numbers, so each is checked against all subsets or all splits.</summary>
public class DimensioningTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(30);

    [Theory]
    [InlineData("0.1", "0.01", 5, new[] { 0, 2, 5 })]
    [InlineData("0.004", "0.01", 3, new[] { 2, 3 })]
    [InlineData("0.1", "0.000001", 7, new[] { 0, 1, 2, 3, 4, 6, 7 })]
    [InlineData("0.1", "0.00999999999999999999", 2, new[] { 0, 1, 2 })]
    public void The_quantile_is_exact_on_ties(string load, string alpha, int connections, int[] capacities) =>
        Assert.Equal(
            capacities, OnCount.Capacities(decimal.Parse(load, provider: null), decimal.Parse(alpha, provider: null), connections));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Needs_ranks_and_capacities_are_those_of_enumeration(int seed)
    {
        foreach (var (dimensioning, need) in Cases(seed))
        {
            var random = new Random(seed);
            int[] order = [.. Enumerable.Range(0, dimensioning.Commodities.Count).OrderBy(_ => random.Next()).Take(8)];
            int[] needs =
                [.. Enumerable.Range(0, 1 << order.Length).Select(mask => need(TinyChance.Members(mask).ConvertAll(k => order[k])))];
            int Rank(int prefix, int wavelengths) => Enumerable.Range(0, 1 << prefix).Where(m => needs[m] <= wavelengths).Max(int.PopCount);
            var work = 0L;
            var capacities = dimensioning.Capacities(order, ref work);
            Assert.Equal(needs[^1], dimensioning.Need([.. dimensioning.Commodities.Select((_, c) => order.Contains(c) ? 1 : 0)]));
            Assert.Equal(Enumerable.Range(0, needs[^1] + 1).Select(k => Rank(order.Length, k)), capacities);
            for (var k = 0; k < capacities.Length; k++)
            {
                Assert.Equal(Enumerable.Range(1, order.Length).Select(prefix => Rank(prefix, k)), dimensioning.Ranks(order, k, ref work));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_cutset_never_asks_for_more_than_the_best_split(int seed)
    {
        foreach (var (dimensioning, need) in Cases(seed))
        {
            var count = Math.Min(8, dimensioning.Commodities.Count);
            int[] alone = [.. Enumerable.Range(0, 1 << count).Select(mask => need(TinyChance.Members(mask)))];
            var best = alone;
            for (var arcs = 1; arcs <= 3; arcs++)
            {
                Assert.InRange(dimensioning.NeedOnArcs([.. Enumerable.Range(0, count)], arcs), arcs == 1 ? alone[^1] : 0, best[^1]);
                var fewer = best;
                best = [.. fewer.Select((_, all) => Enumerable.Range(0, all + 1).Where(part => (part & all) == part)
                    .Min(part => alone[part] + fewer[all ^ part]))];
            }
        }
    }

    [Fact]
    public void Spreading_light_connections_can_beat_one_arc()
    {
        var split = new CapacitySplit(OnCount.Capacities(0.004m, 0.01m, 4));
        Assert.Equal(1, split.FewestWavelengths(4, arcs: 1));
        Assert.Equal(0, split.FewestWavelengths(4, arcs: 2));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_local_search_tracks_the_wavelengths_and_foresees_its_moves(int seed)
    {
        foreach (var (dimensioning, need) in Cases(seed))
        {
            var random = new Random(seed);
            var costs = dimensioning.CreateCosts();
            costs.Reset(stepWeight: 0.3);
            var on = new List<int>();
            for (var step = 0; step < 60; step++)
            {
                var c = random.Next(dimensioning.Commodities.Count);
                if (on.Remove(c))
                {
                    costs.Remove(0, c);
                }
                else
                {
                    var rise = costs.RiseIfAdded(0, c);
                    on.Add(c);
                    costs.Add(0, c);
                    Assert.Equal(rise, costs.FallIfRemoved(0, c), 1e-2);
                }

                Assert.Equal(need(on), costs.Total);
            }
        }
    }

    private static IEnumerable<Case> Cases(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: false);
        var loads = TinyChance.Loads(problem);
        yield return new Case(new PoissonBinomialDimensioning(problem), set => TinyChance.Need(set.Select(c => loads[c]), problem.Alpha));
        var sample = new SampleProblem(problem, Scenarios.Draw(problem, 20 + (10 * seed), seed), seed % 4 * 0.02m);
        yield return new Case(new SampleDimensioning(sample), set => TinyChance.Need(sample, set));
        var equal = new ChanceProblem(problem.Network, [.. problem.Demands.Select(d => d with { Value = 1 })], problem.Alpha, loads[0]);
        yield return new Case(new BinomialDimensioning(equal, loads[0]), set => TinyChance.Need(set.Select(_ => loads[0]), problem.Alpha));
    }

    private sealed record Case(Dimensioning Dimensioning, Func<List<int>, int> Need);
}
