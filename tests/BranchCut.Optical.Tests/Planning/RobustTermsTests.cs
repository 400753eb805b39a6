namespace BranchCut.Optical.Tests;

public class RobustTermsTests
{
    private const double Tolerance = 1e-6;

    [Theory]
    [InlineData("none")]
    [InlineData("hose")]
    [InlineData("interval")]
    public void Every_formulation_agrees_with_a_peer_under_random_terms_and_limits(string kind)
    {
        var optima = new List<double?>();
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var plain = TinyRobust.Problem((2 * seed) + 1, kind);
            var equipment = plain.Equipment with { MaxFibersByLink = new Dictionary<int, int>() };
            var problem = new RobustProblem(plain.Network, plain.Demands, plain.Uncertainty, equipment, plain.Paths)
            {
                Links = RandomTerms.Draw(random, plain.Network, mostRoom: 3, usualPrice: 2e6),
                Limits = RandomTerms.Limits(random, typicalKm: 700),
            };
            optima.Add(Runs.PeerOptimum(TinyRobust.PaperModel(problem)));
            string[] others = ["worst-case-rows", "compact", "model-1", "model-2"];
            foreach (var settings in new[] { Runs.Exact(), Runs.Exact(others[seed % others.Length]) })
            {
                var outcome = RobustSolver.Solve(problem, settings);
                RandomTerms.AssertProved(optima[^1], outcome, Tolerance);
                var file = RobustResult.Create(problem, outcome, settings.Options);
                RandomTerms.AssertReusable(file, settings, again => RobustSolver.Solve(problem, again), Tolerance);
            }
        }

        Assert.Contains(null, optima);
        Assert.Contains(optima, optimum => optimum > 0);
    }

    [Fact]
    public void A_row_on_a_demands_share_holds_on_priced_paths_and_on_arc_flows()
    {
        var rule = new FlowRule(0.3);
        var problem = TinyRobust.Problem(2, "interval");
        var expected = Runs.PeerOptimum(TinyRobust.PaperModel(problem, rule: rule));
        Assert.True(expected > Runs.PeerOptimum(TinyRobust.PaperModel(problem)));
        foreach (var name in new[] { "dual-paths", "worst-case-rows", "compact" })
        {
            Runs.AssertProved(expected, RobustSolver.Solve(problem, rule.On(Runs.Exact(name), m => m.FibersByLink)), Tolerance);
        }
    }
}
