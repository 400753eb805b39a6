namespace BranchCut.Optical.Tests;

public class RoutePricerTests
{
    private const int FiberSize = 3;

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Priced_paths_within_limits_reach_the_optimum_of_all_such_paths(int seed) => Compare(seed, hasTurns: false);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Priced_paths_with_turn_costs_reach_the_optimum_of_all_such_paths(int seed) => Compare(seed, hasTurns: true);

    private static void Compare(int seed, bool hasTurns)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, nodes: 5, chords: 6, () => random.Next(1, 6));
        List<Commodity> commodities = [.. RandomNetworks.Demands(random, network, 4, () => random.Next(1, 4))
            .Select((demand, d) => new Commodity(d, demand.Source, demand.Target, (int)demand.Value))];

        // The first has no limit, and so enough paths to be priced.
        commodities = commodities.ConvertAll(own => own.Demand == 0 ? own : own with { Limits = RandomNetworks.Limits(random) });
        Route[][] within = [.. commodities.Select(own => RandomNetworks.SimplePaths(network, own.Source, own.Target)
            .Where(route => RandomNetworks.IsWithin(network, route, own.Limits)).ToArray())];
        var expected = Runs.PeerOptimum(Formulate(new PathOptions { Allowed = within, ListsAll = true }).Model);

        foreach (var options in new[] { new PathOptions(), new PathOptions { Allowed = within } })
        {
            var solver = Formulate(options);
            var result = solver.Solve(Runs.Exact(heuristics: false).Options);
            Assert.Equal(["paths"], solver.Pricers.Defaults);
            Assert.Equal(expected is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
            Assert.Equal(expected ?? 0, result.Objective ?? 0, 1e-6);
        }

        Solver Formulate(PathOptions options)
        {
            var model = new Model();
            var flows = new PathFlows(model, network, commodities, options);
            Variable[] fibers = [.. network.Links.Select(link => model.AddInteger($"fibers_{link.Index}", 0, 2))];
            Array.ForEach(fibers, count => count.Priority = 1);
            foreach (var (link, count) in fibers.Index())
            {
                model.Add(flows.AtMost(ArcUse.OfLink(link, [1, 1, 1, 1]), [new Term(count, -FiberSize)], 0));
            }

            // One lightpath may pass a node on its first three links.
            foreach (var node in network.Nodes.Where(_ => hasTurns))
            {
                int[] links = [.. network.ArcsOut(node.Index).ToArray().Take(3).Select(Network.LinkOf)];
                model.Add(flows.AtMost(new TransitSet(network, node.Index, links), [], 1));
            }

            model.Minimize(network.Links.Sum(link => link.Length!.Value * fibers[link.Index]));
            var solver = new Solver(model);
            flows.AddPricerTo(solver, hasTurns ? () => new TurnOracle(flows) : null);
            return solver;
        }
    }
}
