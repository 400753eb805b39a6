namespace BranchCut.Optical.Tests;

public class ProtectionTermsTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_formulation_agrees_with_a_peer_under_random_terms_and_limits(bool hasConversion)
    {
        var optima = new List<double?>();
        for (var seed = 0; seed < (hasConversion ? 30 : 14); seed++)
        {
            var problem = Problem(seed, hasConversion);
            optima.Add(Runs.PeerOptimum(TinyProtection.AllPairsModel(problem, UserRows.None)));
            foreach (var name in new[] { "route", seed % 2 == 0 ? "max-half" : "flow" })
            {
                var settings = Runs.Exact(name);
                var outcome = ProtectionSolver.Solve(problem, settings);
                RandomTerms.AssertProved(optima[^1], outcome);
                var file = ProtectionResult.Create(problem, outcome, settings.Options);
                RandomTerms.AssertReusable(file, settings, again => ProtectionSolver.Solve(problem, again));
            }

            var rerouted = ProtectionSolver.SolveByRerouting(problem);
            Assert.False(rerouted.Objective < optima[^1] - 1e-6 || (optima[^1] is null && rerouted.Design is not null));
        }

        Assert.Contains(null, optima);
        Assert.Contains(optima, optimum => optimum > 0);
    }

    [Fact]
    public void Listed_pairs_are_the_shortest_within_the_limits()
    {
        for (var seed = 0; seed < 8; seed++)
        {
            var expected = Runs.PeerOptimum(TinyProtection.AllPairsModel(Problem(seed, hasConversion: true), UserRows.None));
            RandomTerms.AssertProved(expected, ProtectionSolver.Solve(Problem(seed, hasConversion: true, paths: 1000), Runs.Exact()));
        }
    }

    [Fact]
    public void A_row_on_a_demands_flow_holds_in_every_formulation()
    {
        var rule = new FlowRule(0.5);
        for (var seed = 0; seed < 6; seed++)
        {
            var problem = TinyProtection.Problem(seed, hasConversion: seed < 4, paths: seed == 3 ? 1000 : null);
            var expected = Runs.PeerOptimum(TinyProtection.AllPairsModel(problem, UserRows.None, rule));
            Assert.True(expected > Runs.PeerOptimum(TinyProtection.AllPairsModel(problem, UserRows.None)));
            foreach (var name in problem.Paths is null ? ["route", "flow"] : new[] { "route" })
            {
                Runs.AssertProved(expected, ProtectionSolver.Solve(problem, rule.On(Runs.Exact(name), m => m.FibersByArc)), 1e-7);
            }
        }
    }

    private static ProtectionProblem Problem(int seed, bool hasConversion, int? paths = null)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(4, 6), random.Next(2, 5), () => random.Next(1, 20) / 1.1);
        var demands = RandomNetworks.Demands(random, network, random.Next(3, 5), () => random.Next(1, hasConversion ? 4 : 3));
        var cost = seed % 3 == 0 ? FiberCost.Length : FiberCost.Fibers;
        return new ProtectionProblem(network, demands, hasConversion ? random.Next(2, 5) : 2, hasConversion, cost, paths)
        {
            Links = RandomTerms.Draw(random, network, mostRoom: 3),
            Limits = RandomTerms.Limits(random, typicalKm: 10),
        };
    }
}
