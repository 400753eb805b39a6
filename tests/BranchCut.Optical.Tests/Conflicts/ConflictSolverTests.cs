namespace BranchCut.Optical.Tests;

public class ConflictSolverTests
{
    private static readonly Network Star = Network.Of("star", ("Hub", "A", 10), ("Hub", "B", 20), ("Hub", "C", 30), ("Hub", "D", 40));
    private static readonly Demand[] Triangle = [new(1, 2, 1), new(2, 3, 1), new(1, 3, 1)];

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(60);

    [Theory]
    [InlineData(ConflictConstraints.None, 1, 1)]
    [InlineData(ConflictConstraints.Nodes, 2, 0)]
    [InlineData(ConflictConstraints.Subsets, 2, 0)]
    public void Figure_1a_needs_a_second_fiber_on_its_cheapest_link(ConflictConstraints constraints, int fibers, int blocked)
    {
        var star = Network.Of("star", ("Hub", "A", 10), ("Hub", "B", 20), ("Hub", "C", 30));
        var plan = ConflictSolver.Solve(new ConflictProblem(star, Triangle, 2, constraints), Runs.Exact()).Design!;
        Assert.Equal([fibers, 1, 1], plan.Design.Fibers);
        Assert.Equal(blocked, plan.Design.Blocked);
        Assert.True(plan.Final.IsOptimal);
        Assert.Equal(blocked, plan.Final.ConverterBound);
        Assert.Equal(Enumerable.Repeat(0, blocked), plan.Design.Routes.SelectMany(route => route.Converters(star)));
    }

    [Theory]
    [InlineData(ConflictConstraints.Nodes, 100, 1)]
    [InlineData(ConflictConstraints.Subsets, 110, 0)]
    public void Only_subsets_see_a_conflict_among_three_of_four_links(ConflictConstraints constraints, int cost, int blocked)
    {
        var outcome = ConflictSolver.Solve(new ConflictProblem(Star, [.. Triangle, new Demand(0, 4, 1)], 2, constraints), Runs.Exact());
        Runs.AssertOptimal(cost, outcome);
        Assert.Equal(blocked, outcome.Design!.Design.Blocked);
        Assert.All(outcome.Design.Final.Conflicts, conflict => Assert.Equal([0, 1, 2], conflict.Links));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Stage_one_agrees_with_a_peer_under_every_setting(int seed)
    {
        foreach (var constraints in Enum.GetValues<ConflictConstraints>())
        {
            var problem = TinyConflict.Problem(seed, constraints);
            var optimum = Runs.PeerOptimum(TinyConflict.StageOne(problem));
            foreach (var settings in new[] { Runs.Exact(heuristics: false), Runs.Exact(threads: 2), Runs.Exact("paper") })
            {
                var outcome = ConflictSolver.Solve(problem, settings, new AssignmentSettings { Work = 0 });
                if (optimum is { } value)
                {
                    Runs.AssertOptimal(value, outcome, 1e-7);
                }
                else
                {
                    Assert.Equal(SolveStatus.Infeasible, outcome.Status);
                }
            }
        }
    }

    [Fact]
    public void The_seeded_cases_tell_the_settings_apart()
    {
        double Total(ConflictConstraints constraints) => Enumerable.Range(0, 60).Where(seed => seed % 5 != 4)
            .Sum(seed => ConflictSolver.Solve(TinyConflict.Problem(seed, constraints), Runs.Exact()).Objective!.Value);
        Assert.InRange(Total(ConflictConstraints.Nodes), Total(ConflictConstraints.None) + 1, Total(ConflictConstraints.Subsets) - 1);
    }

    [Fact]
    public void Stage_two_agrees_with_a_peer_and_with_theorem_1()
    {
        var blocked = 0;
        for (var seed = 0; seed < 120; seed++)
        {
            var problem = TinyConflict.Problem(seed / 2, ConflictConstraints.None);
            if (ConflictSolver.Solve(problem, Runs.Exact(), new AssignmentSettings { Repairs = seed % 2 == 0 }).Design is not { } plan)
            {
                continue;
            }

            Assert.True(plan.Final.IsOptimal);
            Assert.Equal(
                plan.Final.Blocked == 0 ? problem.Lightpaths : Runs.PeerOptimum(TinyConflict.StageTwo(problem, plan.Design))!.Value,
                plan.Final.Assigned,
                1e-6);
            foreach (var node in problem.Network.Nodes)
            {
                var conflicts = TinyConflict.Subsets(problem.Network, node.Index, ConflictConstraints.Subsets).Max(set =>
                    plan.Design.Routes.Where(route => TinyConflict.LinksOf(route.Route).Count(set.Contains) == 2).Sum(route => route.Amount)
                    - (problem.Wavelengths * (set.Sum(link => plan.Design.Fibers[link]) / 2)));
                Assert.Equal(
                    conflicts, plan.Final.Conflicts.Where(conflict => conflict.Node == node.Index).Sum(conflict => conflict.Conflicts));
                Assert.True(plan.Design.Blocked >= conflicts);
            }

            var converters = plan.Design.Routes.Sum(route => route.Converters(problem.Network).Count());
            Assert.True(seed % 2 == 0 ? converters >= plan.Final.ConverterBound : converters == 0);
            blocked += plan.Design.Blocked;
        }

        Assert.True(blocked > 0);
    }

    [Fact]
    public void A_conflict_that_no_node_shows_is_proved_by_the_model()
    {
        // Five lightpaths of two hops round a ring of five overlap in an odd cycle, which two wavelengths cannot color.
        var ring = RandomNetworks.Ring(new Random(0), 5, 0);
        var problem = new ConflictProblem(
            ring, [.. Enumerable.Range(0, 5).Select(node => new Demand(node, (node + 2) % 5, 1))], 2, paths: 1);
        var outcome = ConflictSolver.Solve(problem, Runs.Exact());
        Runs.AssertOptimal(5, outcome);
        Assert.Equal(
            new[] { 4, 4, 0 }, new[] { outcome.Design!.Final.Assigned, outcome.Design.Final.Bound, outcome.Design.Final.Conflicts.Count });
        Assert.Contains("every link counts as 1", outcome.Notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Rerouting_lights_what_stage_one_left_in_conflict_and_keeps_its_objective()
    {
        var network = Network.Of("kite", ("Hub", "A", 10), ("Hub", "B", 10), ("Hub", "C", 10), ("A", "B", 100));
        var problem = new ConflictProblem(network, Triangle, 2, ConflictConstraints.None, installed: [1, 1, 1, 1]);
        var outcome = ConflictSolver.Solve(problem, Runs.Exact());
        Runs.AssertOptimal(60, outcome);
        Assert.Equal([1, 0], new[] { outcome.Design!.First.Blocked, outcome.Design.Final.Blocked });
        Assert.Equal(60, ConflictVerifier.Verify(problem, outcome.Design.Design).Objective);
        Assert.Equal(1, ConflictSolver.Solve(problem, Runs.Exact(), new AssignmentSettings { Repairs = false }).Design!.Design.Blocked);
    }

    [Fact]
    public void A_run_without_any_time_still_has_an_assignment()
    {
        var instance = InstanceReader.Read("germany17", "germany17.lightpaths");
        var settings = new RunSettings { Options = new SolverOptions { TimeLimit = TimeSpan.Zero } };
        var outcome = ConflictSolver.Solve(new ConflictProblem(instance.Network, instance.Demands, 40), settings);
        Assert.Equal(SolveStatus.Feasible, outcome.Status);
        Assert.True(outcome.Design!.Final.Assigned > 0);
    }

    [Theory]
    [InlineData(ConflictConstraints.None, 2, null, null)]
    [InlineData(ConflictConstraints.None, 2, 1, "uses one wavelength 2 times")]
    [InlineData(ConflictConstraints.None, 2, 2, "that the fibers lack")]
    [InlineData(ConflictConstraints.None, 1, null, "has 2 lightpaths on 1 fibers")]
    [InlineData(ConflictConstraints.Nodes, 2, null, null)]
    [InlineData(ConflictConstraints.Subsets, 2, null, "pass \"Hub\"")]
    public void The_verifier_checks_fibers_constraints_and_wavelengths(
        ConflictConstraints constraints, int wavelengths, int? third, string? fault)
    {
        var design = new ConflictDesign(
            [1, 1, 1, 1], [new(0, new Route([1, 2]), 1, 0), new(1, new Route([3, 4]), 1, 1), new(2, new Route([1, 4]), 1, third)]);
        var faults = ConflictVerifier.Verify(new ConflictProblem(Star, Triangle, wavelengths, constraints), design).Faults;
        Assert.True(fault is null ? faults.Count == 0 : faults[0].Contains(fault, StringComparison.Ordinal), string.Join(' ', faults));
    }
}
