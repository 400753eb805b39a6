namespace BranchCut.Optical.Tests;

public class ProtectionSolverTests
{
    private static readonly Network Triangle = Network.Of("triangle", ("A", "B"), ("B", "C"), ("C", "A"));

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(8);

    [Theory]
    [InlineData(true, FiberCost.Fibers)]
    [InlineData(true, FiberCost.Length)]
    [InlineData(false, FiberCost.Fibers)]
    [InlineData(false, FiberCost.Length)]
    public void Every_formulation_agrees_with_a_peer_on_the_flow_formulation(bool hasConversion, FiberCost cost)
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var problem = TinyProtection.Problem(seed, hasConversion, cost);
            var expected = TinyProtection.FlowOptimumByPeer(problem);
            foreach (var name in new[] { "route", "max-half", "flow" })
            {
                Runs.AssertOptimal(expected, ProtectionSolver.Solve(problem, Runs.Exact(name, heuristics: false)), 1e-7);
                Runs.AssertOptimal(expected, ProtectionSolver.Solve(problem, Runs.Exact(name, threads: 1 + (seed % 2))), 1e-7);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_a_limit_on_the_pairs_the_status_refers_to_those(int seed)
    {
        ProtectionProblem Limited(int? paths) => TinyProtection.Problem(seed, hasConversion: seed < 5, paths: paths);
        var free = TinyProtection.FlowOptimumByPeer(Limited(null));
        var two = Runs.PeerOptimum(ProtectionSolver.CreateSolver(Limited(2)).Model)!.Value;
        Assert.InRange(two, free - 1e-6, double.MaxValue);
        Runs.AssertOptimal(two, ProtectionSolver.Solve(Limited(2), Runs.Exact()), 1e-7);
        Runs.AssertOptimal(free, ProtectionSolver.Solve(Limited(1000), Runs.Exact()), 1e-7);
    }

    [Fact]
    public void Continuity_can_cost_a_fiber()
    {
        // In a ring every request lights both ways round, and sooner or later the lightpaths meet in an odd cycle.
        var problems = Enumerable.Range(0, 40).Select(seed =>
        {
            var random = new Random(seed);
            var ring = RandomNetworks.Ring(random, 5, chords: 0);
            return new ProtectionProblem(ring, RandomNetworks.Demands(random, ring, 4, () => 1), 2, hasConversion: false);
        });
        static double Optimum(ProtectionProblem ring) => TinyProtection.FlowOptimumByPeer(ring);
        var problem = problems.First(ring => Optimum(ring) > Optimum(ring.WithConversion()) + 0.5);
        var expected = Optimum(problem);
        foreach (var name in ProtectionSolver.Formulations)
        {
            Runs.AssertOptimal(expected, ProtectionSolver.Solve(problem, Runs.Exact(name)), 1e-7);
        }
    }

    [Theory]
    [InlineData(4, true, 1, 498)]
    [InlineData(8, true, 1, 250)]
    [InlineData(4, true, 41, 20418)]
    [InlineData(2, false, 1, 996)]
    [InlineData(4, false, 1, 498)]
    [InlineData(4, false, 100, 49800)]
    public void Nsfnet_has_its_known_optima_in_few_routes(int wavelengths, bool hasConversion, int times, int optimum)
    {
        var outcome = ProtectionSolver.Solve(TinyProtection.Nsfnet(wavelengths, hasConversion, times), Runs.Exact());
        Runs.AssertOptimal(optimum, outcome);
        Assert.InRange(outcome.Design!.Routes.Count, 108, 3000);
    }

    [Theory]
    [InlineData("paper", true, 3932, 4796)]
    [InlineData("max-half", false, (108 * (2 + (12 * 2) + 22)) + 88, 44 * (1 + (108 * 2)))]
    [InlineData("flow", true, 44 + (360 * 36), 44 * 361)]
    [InlineData("route", true, 152, 44)]
    public void Models_have_the_sizes_in_the_papers_tables(string name, bool hasConversion, int rows, int columns)
    {
        var model = ProtectionSolver.CreateSolver(TinyProtection.Nsfnet(hasConversion ? 64 : 2, hasConversion), name).Model;
        Assert.Equal(rows, model.Constraints.Count);
        Assert.Equal(columns, model.Variables.Count);
    }

    [Theory]
    [InlineData("route", true)]
    [InlineData("route", false)]
    [InlineData("max-half", false)]
    public void A_run_that_stops_at_once_has_a_design(string name, bool hasConversion)
    {
        var problem = TinyProtection.Nsfnet(4, hasConversion);
        var noTime = new RunSettings { Formulation = name, Options = new SolverOptions { TimeLimit = TimeSpan.Zero } };
        Assert.Equal(SolveStatus.Feasible, ProtectionSolver.Solve(problem, noTime).Status);
        Assert.Equal(SolveStatus.Feasible, ProtectionSolver.Solve(problem, Runs.Exact(name), new CancellationToken(true)).Status);
    }

    [Fact]
    public void Pairs_that_there_was_no_time_to_list_give_no_bound()
    {
        var noTime = new RunSettings { Options = new SolverOptions { TimeLimit = TimeSpan.Zero } };
        var outcome = ProtectionSolver.Solve(TinyProtection.Problem(1, paths: 5), noTime);
        Assert.Equal(SolveStatus.Feasible, outcome.Status);
        Assert.Null(outcome.Bound);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_heuristic_alone_repeats_itself_and_claims_no_bound(int seed)
    {
        var problem = TinyProtection.Problem(seed, hasConversion: seed % 2 == 0, paths: seed < 2 ? 2 : null);
        var outcome = ProtectionSolver.SolveByRerouting(problem);
        Assert.Equal(SolveStatus.Feasible, outcome.Status);
        Assert.Null(outcome.Bound);
        Assert.True(ProtectionVerifier.Verify(problem, outcome.Design!).IsValid);
        Assert.Equal(outcome.Design!.Routes, ProtectionSolver.SolveByRerouting(problem).Design!.Routes);
    }

    [Fact]
    public void A_bridge_makes_it_infeasible_unless_it_is_doubled_or_unused()
    {
        var tail = Network.Of("tail", ("A", "B"), ("B", "C"), ("C", "A"), ("C", "D"));
        var outcome = ProtectionSolver.Solve(new ProtectionProblem(tail, [new Demand(0, 3, 1)], 4));
        Assert.Equal(SolveStatus.Infeasible, outcome.Status);
        Assert.Matches("\"A\" to \"D\".*\"C\" to \"D\"", Assert.Single(outcome.Notes));
        Runs.AssertOptimal(3, ProtectionSolver.Solve(new ProtectionProblem(tail, [new Demand(0, 1, 1), new Demand(0, 3, 0)], 4)));

        var doubled = Network.Of("doubled", ("A", "B"), ("A", "B"));
        Runs.AssertOptimal(4, ProtectionSolver.Solve(new ProtectionProblem(doubled, [new Demand(0, 1, 5)], 4)));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(3, 9)]
    public void Repeated_and_empty_demands_are_served(int value, int optimum)
    {
        foreach (var name in ProtectionSolver.Formulations)
        {
            Demand[] demands = [new Demand(0, 1, value), new Demand(0, 1, value)];
            Runs.AssertOptimal(optimum, ProtectionSolver.Solve(new ProtectionProblem(Triangle, demands, 2), Runs.Exact(name)));
            Runs.AssertOptimal(optimum, ProtectionSolver.Solve(new ProtectionProblem(Triangle, demands, 2, false), Runs.Exact(name)));
        }
    }
}
