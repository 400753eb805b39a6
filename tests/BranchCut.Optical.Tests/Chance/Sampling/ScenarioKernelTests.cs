namespace BranchCut.Optical.Tests;

public class ScenarioKernelTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(63, 0)]
    [InlineData(65, 255)]
    [InlineData(129, 256)]
    [InlineData(16_384, 20)]
    [InlineData(16_385, 600)]
    [InlineData(40_001, 7)]
    [InlineData(3, 70_000)]
    public void Sums_counts_and_order_statistics_are_the_scalar_ones(int scenarios, int connections)
    {
        // The first scenario has every connection on, which is where narrow sums would overflow.
        var random = new Random(scenarios);
        var rows = Scenarios.Of(scenarios, connections + 1, (s, _) => s == 0 || random.Next(10) < 7).Rows;
        int[] chosen = [.. Enumerable.Range(1, connections)];
        var expected = new int[scenarios];
        var loads = Array.ConvertAll(expected, _ => -1);
        ScalarKernel.Sum(rows, chosen, expected);
        ScenarioKernel.Sum(rows, chosen, loads);
        Assert.Equal(expected, loads);
        Assert.Equal(ScalarKernel.CountAbove(expected, expected[^1]), ScenarioKernel.CountAbove(loads, expected[^1]));
        foreach (var overflows in new[] { 0, 1, scenarios / 2, scenarios })
        {
            Assert.Equal(expected.OrderDescending().ElementAtOrDefault(overflows), ScenarioKernel.Capacity(loads, overflows));
        }
    }

    [Theory]
    [InlineData(5)]
    [InlineData(16_400)]
    public void Fractional_sums_are_the_scalar_ones(int scenarios)
    {
        var random = new Random(scenarios);
        var rows = Scenarios.Of(scenarios, 30, (_, _) => random.Next(3) == 0).Rows;
        var shares = Array.ConvertAll(rows, _ => random.Next(3) * random.NextDouble() / 2);
        var loads = new float[scenarios];
        ScenarioKernel.Sum(rows, shares, loads);
        Assert.All(loads.Index(), load => Assert.Equal(rows.Zip(shares, (row, share) => row[load.Index] * share).Sum(), load.Item, 1e-4));
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(6, 3)]
    [InlineData(130, 4)]
    public void The_table_holds_the_nearest_scenarios(int connections, int overflows)
    {
        var random = new Random(connections);
        var sample = new ReducedSample(Scenarios.Of(60, connections, (_, _) => random.Next(3) == 0), overflows);
        var table = new ExcessTable(sample);
        for (var s = 0; s < sample.Count; s++)
        {
            var all = Enumerable.Range(0, sample.Count).Select(t => new Neighbor(t, ScalarKernel.Excess(sample.Rows, s, t)))
                .OrderBy(t => t.Excess).ToList();
            var limit = all.SelectMany(t => Enumerable.Repeat(t.Excess, sample.Weights[t.Scenario])).ElementAt(overflows);
            Assert.Equal(limit, table.Limits[s]);
            Assert.Equal(all.Where(t => t.Excess < limit), table.Nearer[s]);
        }
    }

    [Fact]
    public void Equal_scenarios_are_merged_and_dominated_ones_dropped()
    {
        string[] scenarios = ["110", "110", "110", "100", "001", "000"];
        var sample = new ReducedSample(Scenarios.Of(6, 3, (s, c) => scenarios[s][c] == '1'), allowedOverflows: 1);
        Assert.Equal([[2], [0, 1]], Enumerable.Range(0, sample.Count).Select(sample.On));
        Assert.Equal([1, 2], sample.Weights);
    }

    [Fact]
    public void Sums_allocate_nothing()
    {
        var rows = Scenarios.Of(10_000, 300, (s, c) => (s + c) % 3 == 0).Rows;
        int[] chosen = [.. Enumerable.Range(0, 300)];
        var loads = new int[10_000];
        ScenarioKernel.Sum(rows, chosen, loads);
        var before = GC.GetAllocatedBytesForCurrentThread();
        ScenarioKernel.Sum(rows, chosen, loads);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }
}
