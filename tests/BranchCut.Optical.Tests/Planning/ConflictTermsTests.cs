namespace BranchCut.Optical.Tests;

public class ConflictTermsTests
{
    private static readonly AssignmentSettings Brief = new() { Work = 20_000 };

    [Fact]
    public void Both_formulations_agree_with_a_peer_under_random_terms_and_limits()
    {
        var optima = new List<double?>();
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var plain = TinyConflict.Problem(seed, (ConflictConstraints)(seed % 3));
            var problem = new ConflictProblem(
                plain.Network, plain.Demands, plain.Wavelengths, plain.Constraints, plain.Paths, plain.Installed)
            {
                Links = plain.Installed is null ? RandomTerms.Draw(random, plain.Network, mostRoom: 2, usualPrice: 20) : LinkTerms.None,
                Limits = RandomTerms.Limits(random, typicalKm: 30),
            };
            optima.Add(Runs.PeerOptimum(TinyConflict.StageOne(problem)));
            foreach (var settings in ConflictSolver.Formulations.Select(name => Runs.Exact(name)))
            {
                var outcome = ConflictSolver.Solve(problem, settings, Brief);
                RandomTerms.AssertProved(optima[^1], outcome);
                var file = ConflictResult.Create(problem, outcome, settings.Options, Brief);
                if (outcome.Design?.Design.StageOneRoutes is null)
                {
                    RandomTerms.AssertReusable(file, settings, again => ConflictSolver.Solve(problem, again, Brief));
                }
            }
        }

        Assert.Contains(null, optima);
        Assert.Contains(optima, optimum => optimum > 0);
    }

    [Fact]
    public void A_row_on_a_demands_flow_holds_in_both_formulations()
    {
        var rule = new FlowRule(0.5);
        for (var seed = 0; seed < 4; seed++)
        {
            var problem = TinyConflict.Problem(seed, ConflictConstraints.Nodes);
            var expected = Runs.PeerOptimum(TinyConflict.StageOne(problem, rule: rule));
            Assert.True(expected > Runs.PeerOptimum(TinyConflict.StageOne(problem)));
            foreach (var name in ConflictSolver.Formulations)
            {
                Runs.AssertProved(expected, ConflictSolver.Solve(problem, rule.On(Runs.Exact(name), m => m.FibersByLink), Brief), 1e-7);
            }
        }
    }
}
