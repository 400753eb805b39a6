namespace BranchCut.Optical.Tests;

/// <summary>Without heuristics the tree must find the optimum itself, so a bound or a fixing that loses it shows.</summary>
public class FiberRelaxationTests
{
    private static readonly SolverOptions Options = Runs.Exact(heuristics: false).Options with { Relaxators = ["links"] };

    [Fact]
    public void No_bound_or_fixing_loses_the_optimum_of_protection()
    {
        var outcomes = new List<Outcome>();
        for (var seed = 0; seed < 24; seed++)
        {
            var small = TinyProtection.Problem(seed, cost: seed % 2 == 0 ? FiberCost.Length : FiberCost.Fibers);
            var problem = new ProtectionProblem(small.Network, small.Demands, small.Wavelengths + (seed % 4), cost: small.Cost)
            {
                Limits = seed % 3 == 0 ? new RouteLimits { MaxHops = 3 } : RouteLimits.None,
                Links = seed % 4 == 1 ? SomeInstalled(small.Network) : LinkTerms.None,
            };
            outcomes.Add(ProtectionSolver.Solve(problem, new RunSettings { Options = Options }));
            Runs.AssertProved(Runs.PeerOptimum(TinyProtection.AllPairsModel(problem, UserRows.None)), outcomes[^1], 1e-9);
        }

        Assert.InRange(outcomes.Sum(outcome => Runs.Found(outcome, "links")), 20, long.MaxValue);
    }

    [Fact]
    public void No_bound_or_fixing_loses_the_optimum_of_conflicts()
    {
        var outcomes = new List<Outcome>();
        foreach (var seed in Enumerable.Range(0, 30).Where(seed => seed % 5 != 4))
        {
            var problem = TinyConflict.Problem(seed, ConflictConstraints.Nodes);
            problem = seed % 4 == 1 ? problem.With(SomeInstalled(problem.Network)) : problem;
            outcomes.Add(ConflictSolver.Solve(problem, new RunSettings { Options = Options }, new AssignmentSettings { Work = 0 }));
            Runs.AssertProved(Runs.PeerOptimum(TinyConflict.StageOne(problem)), outcomes[^1], 1e-7);
        }

        Assert.InRange(outcomes.Sum(outcome => Runs.Found(outcome, "links")), 20, long.MaxValue);
    }

    [Fact]
    public void A_row_may_ask_for_more_fibers_than_the_top_level()
    {
        for (var seed = 0; seed < 6; seed++)
        {
            var problem = TinyProtection.Problem(seed);
            static void AskForSpares(Solver solver)
            {
                var fibers = ((NetworkModel)solver.Model.Meaning!).FibersByArc;
                solver.Model.Add(fibers[0] + fibers[1] >= 30);
            }

            var settings = new RunSettings { Options = Options, Configure = AskForSpares };
            var expected = ProtectionSolver.Solve(problem, settings with { Options = Options with { Relaxators = [] } });
            Runs.AssertOptimal(expected.Objective!.Value, ProtectionSolver.Solve(problem, settings));
        }
    }

    [Fact]
    public void A_small_request_needs_a_whole_fiber_on_every_arc_of_its_paths()
    {
        var ring = RandomNetworks.Ring(new Random(1), nodes: 7, chords: 0);
        var problem = new ProtectionProblem(ring, [new Demand(0, 3, 1)], wavelengths: 100);
        var outcome = ProtectionSolver.Solve(problem, new RunSettings { Options = Options with { NodeLimit = 1, Heuristics = null } });
        Runs.AssertOptimal(7, outcome);
        Assert.Equal(0, outcome.Statistics.LpSolves);
    }

    private static LinkTerms SomeInstalled(Network network) =>
        LinkTerms.Of(network, link => new LinkTerm { Installed = link % 3 == 0 ? 1 : 0, Max = link == 1 ? 1 : null });
}
