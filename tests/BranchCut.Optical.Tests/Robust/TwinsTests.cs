namespace BranchCut.Optical.Tests;

public class TwinsTests
{
    [Theory]
    [InlineData("none")]
    [InlineData("interval")]
    public void Shared_routes_keep_the_optimum(string kind)
    {
        foreach (var seed in Enumerable.Range(0, 12).Where(seed => seed % 5 != 4))
        {
            var problem = WithReverses(TinyRobust.Problem(seed, kind));
            Assert.Contains(2, new Provisioning(problem, pairsTwins: true).Copies);
            var optimum = Runs.PeerOptimum(TinyRobust.PaperModel(problem));
            foreach (var name in new[] { "dual-paths", "worst-case-rows" })
            {
                var settings = Runs.Exact(name, heuristics: seed % 2 == 0);
                settings = settings with { Options = settings.Options with { Gap = 1e-7 } };
                Runs.AssertProved(optimum, RobustSolver.Solve(problem, settings), 1e-6);
            }
        }
    }

    [Fact]
    public void A_cut_carries_what_the_worst_case_of_its_demands_does()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var problem = WithReverses(TinyRobust.Problem(seed, "interval"));
            var apart = new Provisioning(problem);
            var nodes = NodeSet.Where(problem.Network.Nodes.Count, node => (((seed + 1) >> node) & 1) == 1);
            double[] shares = [.. apart.Commodities.Select(own => own.Crosses(nodes) ? 1.0 : 0)];
            var expected = apart.CreateWorstCase().Find(shares, new double[shares.Length]);
            Assert.Equal(expected, apart.Crossing(nodes), 1e-6);
            Assert.Equal(expected, new Provisioning(problem, pairsTwins: true).Crossing(nodes), 1e-6);
        }
    }

    // Two demands get a twin, and a third gets a reverse that deviates more.
    private static RobustProblem WithReverses(RobustProblem problem)
    {
        List<Demand> own = [.. problem.Demands.DistinctBy(demand => (1 << demand.Source) | (1 << demand.Target)).Take(4)];
        var reverses = own.Take(3).Select((demand, k) =>
            demand with { Source = demand.Target, Target = demand.Source, Deviation = demand.Deviation + (k == 2 ? 500 : 0) });
        return problem.With(problem.Uncertainty, [.. own, .. reverses]);
    }
}
