namespace BranchCut.Optical.Tests;

public class ChanceTermsTests
{
    private const int Seeds = 24;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Every_formulation_agrees_with_enumeration_under_random_terms_and_limits(bool equalLoads)
    {
        var optima = new List<double?>();
        for (var seed = 0; seed < Seeds; seed++)
        {
            var problem = Problem(seed, equalLoads);
            optima.Add(TinyChance.Optimum(problem).CostIfFeasible);
            foreach (var name in equalLoads && seed % 2 == 0 ? ChanceSolver.Formulations : ["levels"])
            {
                var settings = Runs.Exact(name);
                var outcome = ChanceSolver.Solve(problem, settings);
                RandomTerms.AssertProved(optima[^1], outcome);
                var file = ChanceResult.Create(problem, outcome, settings.Options);
                RandomTerms.AssertReusable(file, settings, again => ChanceSolver.Solve(problem, again));
            }

            var baseline = ChanceSolver.SolveByShortestPaths(problem);
            Assert.False(baseline.Objective < optima[^1] - 1e-6 || (optima[^1] is null && baseline.Design is not null));
        }

        Assert.Contains(null, optima);
        Assert.Contains(optima, optimum => optimum > 0);
    }

    [Fact]
    public void Every_formulation_of_a_sample_agrees_with_enumeration_under_random_terms_and_limits()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var problem = Problem(seed, equalLoads: seed % 4 == 0);
            var sample = new SampleProblem(problem, Scenarios.Draw(problem, 20, seed), gamma: seed % 5 == 0 ? 0 : 0.1m);
            var settings = Runs.Exact(SampleSolver.Formulations[seed % SampleSolver.Formulations.Count]);
            var outcome = SampleSolver.Solve(sample, settings);
            RandomTerms.AssertProved(TinyChance.Optimum(sample).CostIfFeasible, outcome);
            var file = SampleResult.Create(sample, outcome, settings.Options);
            RandomTerms.AssertReusable(file, settings, again => SampleSolver.Solve(sample, again));
        }
    }

    [Fact]
    public void Only_links_with_the_same_terms_and_reach_mirror_each_other()
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            var ring = RandomNetworks.Ring(random, 4, chords: 0, () => seed % 3 == 0 ? random.Next(1, 4) : 1);
            LinkTerm[] kinds = [new(), new() { Installed = 2 }, new() { Price = 3 }, new() { Max = 2 }];
            var problem = new ChanceProblem(ring, Demands.AllPairs(ring), 0.05m, 0.2m)
            {
                Links = new LinkTerms(ring.Links.Select(link => kinds[link.Index == seed % 4 && seed % 3 > 0 ? 1 + (seed / 4) : 0])),
                Limits = new RouteLimits { MaxLength = 4 },
            };
            var outcome = ChanceSolver.Solve(problem, Runs.Exact(heuristics: false));
            RandomTerms.AssertProved(TinyChance.Optimum(problem).CostIfFeasible, outcome);
        }
    }

    [Fact]
    public void A_row_on_a_demands_flow_gives_the_same_optimum_on_priced_paths_as_on_arc_flows()
    {
        var rule = new FlowRule(0.5);
        for (var seed = 0; seed < 3; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Ring(random, 5, chords: 4);
            var problem = new ChanceProblem(network, RandomNetworks.Demands(random, network, 4, () => 1), 0.05m, 0.2m);
            Outcome Solve(string name) => ChanceSolver.Solve(problem, rule.On(Runs.Exact(name), meaning => meaning.WavelengthsByArc));
            var expected = Solve("paper").Objective!.Value;
            Assert.NotEmpty(ChanceSolver.CreateSolver(problem).Pricers.Names);
            Assert.True(expected > ChanceSolver.Solve(problem, Runs.Exact()).Objective);
            Runs.AssertOptimal(expected, Solve("levels"));
        }
    }

    private static ChanceProblem Problem(int seed, bool equalLoads)
    {
        var random = new Random(seed);
        var plain = TinyChance.Problem(seed, equalLoads);
        var links = plain.Network.Links.Select(link => link with { Length = random.Next(1, 9) });
        var network = new Network("random", plain.Network.Nodes, links);
        var demands = plain.Demands.Select(demand => demand with { MaxHops = seed % 4 == 3 && random.Next(3) == 0 ? 2 : null });
        return new ChanceProblem(network, [.. demands], plain.Alpha)
        {
            Links = RandomTerms.Draw(random, network, mostRoom: 3, usualPrice: 1),
            Limits = RandomTerms.Limits(random, typicalKm: 5),
        };
    }
}
