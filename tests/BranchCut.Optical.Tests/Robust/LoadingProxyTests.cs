namespace BranchCut.Optical.Tests;

public class LoadingProxyTests
{
    [Theory]
    [InlineData("hub")]
    [InlineData("peak-loading")]
    public void Its_heuristics_come_near_the_optimum_without_an_LP(string name)
    {
        for (var seed = 0; seed < 4; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Ring(random, nodes: 5, chords: 2, () => random.Next(200, 800));
            var demands = RandomNetworks.Demands(random, network, count: 20, () => random.Next(1000, 6000));
            var problem = new RobustProblem(network, demands, name == "hub" ? new HoseUncertainty() : new IntervalUncertainty(20));
            var settings = Runs.Exact() with { Configure = solver => Eager.AddTo(solver, name) };

            var noSearch = settings.Options with { Heuristics = ["eager"], NodeLimit = 0 };
            var alone = RobustSolver.Solve(problem, settings with { Options = noSearch });

            var best = RobustSolver.Solve(problem, settings with { Options = settings.Options with { Gap = 1e-3 }, Configure = null });
            Assert.InRange(alone.Objective!.Value, best.Bound!.Value, 1.05 * best.Objective!.Value);
        }
    }

    [Fact]
    public void With_all_pairs_a_cut_carries_the_smaller_side_of_the_hose()
    {
        var network = RandomNetworks.Ring(new Random(1), nodes: 4, chords: 0, () => 100);
        var bounds = new Dictionary<int, double> { [0] = 5, [1] = 7, [2] = 30, [3] = 1 };
        var provisioning = new Provisioning(new RobustProblem(network, Demands.AllPairs(network), new HoseUncertainty(bounds)));
        Assert.Equal(12, provisioning.Crossing(NodeSet.Where(4, node => node < 2)));
        Assert.Equal(13, provisioning.Crossing(NodeSet.Where(4, node => node == 2)));
    }
}
