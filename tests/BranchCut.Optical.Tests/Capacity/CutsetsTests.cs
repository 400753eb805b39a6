namespace BranchCut.Optical.Tests;

public class CutsetsTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(15);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_cut_with_two_connected_sides_is_listed_once(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(3, 10), random.Next(5));
        var count = network.Nodes.Count;
        bool IsConnected(int mask)
        {
            var reached = mask & -mask;
            for (var round = 0; round < count; round++)
            {
                reached = Enumerable.Range(0, network.ArcCount).Where(arc => ((reached >> network.Tail(arc)) & 1) == 1)
                    .Aggregate(reached, (set, arc) => set | (mask & (1 << network.Head(arc))));
            }

            return reached == mask;
        }

        var all = (1 << count) - 1;
        var expected = Enumerable.Range(1, all / 2).Where(mask => IsConnected(mask) && IsConnected(all ^ mask));
        var listed = Cutsets.Small(network, 10_000, out var isComplete)
            .Select(cutset => Enumerable.Range(0, count).Where(cutset.Nodes.Contains).Sum(node => 1 << node));
        Assert.True(isComplete);
        Assert.Equal(expected, listed.Select(mask => Math.Min(mask, all ^ mask)).Order());
    }

    [Fact]
    public void The_search_finds_a_violated_set_that_is_too_large_to_list()
    {
        // Two dense halves, joined by one link that only the cut between them asks anything of.
        const int half = 14;
        var pairs = from side in new[] { 0, half }
                    from a in Enumerable.Range(0, half)
                    from b in Enumerable.Range(0,
            a)
                    select ($"{side + a}", $"{side + b}");
        var network = Network.Of("dumbbell", [.. pairs, ("0", $"{half}")]);
        var model = new Model();
        var capacity = network.Links.Select(link => model.AddInteger(null, link.Index + 1 < network.Links.Count ? 3 : 0)).ToList();

        // A fractional variable that propagation cannot round, so that the root separates.
        var (x, y) = (model.AddBinary(), model.AddBinary());
        model.Add((2 * x) + (2 * y) >= 1);
        model.Minimize(capacity.Sum() + x + y);
        var needs = new CutsetNeeds(network, [.. capacity.SelectMany(c => new[] { c, c })], cutset => cutset.Arcs.Length == 1 ? 4.5 : 0);
        var solver = new Solver(model);
        solver.Separators.Add("cutset", () => new CutsetSeparator(needs));
        var result = solver.Solve(new SolverOptions { Threads = 1, Separators = ["cutset"], Heuristics = [] });
        Assert.False(needs.IsComplete);
        Assert.Equal(5, result.Solution![capacity[^1]]);
    }
}
