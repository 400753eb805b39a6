namespace BranchCut.Optical.Tests;

public class RobustSolverTests
{
    private const double Tolerance = 1e-6;

    public static TheoryData<string, int> Cases
    {
        get
        {
            var cases = new TheoryData<string, int>();
            foreach (var kind in new[] { "none", "hose", "interval" })
            {
                Enumerable.Range(0, 16).ToList().ForEach(seed => cases.Add(kind, seed));
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_formulation_agrees_with_a_peer_on_the_papers_model(string kind, int seed)
    {
        var problem = TinyRobust.Problem(seed, kind);
        var optimum = Runs.PeerOptimum(TinyRobust.PaperModel(problem));
        foreach (var name in RobustSolver.Formulations.Where(
            name => name != "paper" && (name != "hose-cuts" || (kind == "hose" && problem.Paths is null))))
        {
            foreach (var settings in new[] { Runs.Exact(name, heuristics: false), Runs.Exact(name, threads: 2) })
            {
                var outcome = RobustSolver.Solve(problem, settings with { Options = settings.Options with { Gap = Tolerance / 10 } });
                if (optimum is { } value)
                {
                    Runs.AssertOptimal(value, outcome, Tolerance);
                }
                else
                {
                    Assert.Equal(SolveStatus.Infeasible, outcome.Status);
                }
            }
        }
    }

    [Theory]
    [InlineData("none", "dual-paths")]
    [InlineData("interval", "worst-case-rows")]
    [InlineData("hose", "hose-cuts")]
    public void The_seeded_cases_make_every_separator_cut(string kind, string name)
    {
        var outcomes = Enumerable.Range(0, 16).Where(seed => seed % 5 != 4)
            .Select(seed => RobustSolver.Solve(TinyRobust.Problem(seed, kind), Runs.Exact(name, heuristics: false))).ToList();
        var separators = outcomes.First(outcome => outcome.Setup is not null).Setup!.Separators;
        Assert.Contains("partition", separators);
        Assert.All(separators, separator => Assert.True(outcomes.Sum(outcome => Runs.Found(outcome, separator)) > 0, separator));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(7)]
    public void The_budgets_ends_are_the_deterministic_problems(int seed)
    {
        var problem = TinyRobust.Problem(seed, "interval");
        List<Demand> peaks = [.. problem.Demands.Select(demand => demand with { Value = demand.Value + demand.Deviation!.Value })];
        double Optimum(Uncertainty uncertainty, IReadOnlyList<Demand> demands) =>
            RobustSolver.Solve(problem.With(uncertainty, demands), Runs.Exact()).Objective!.Value;
        Assert.Equal(1, Optimum(new IntervalUncertainty(0), problem.Demands) / Optimum(Uncertainty.None, problem.Demands), Tolerance);
        Assert.Equal(1, Optimum(new IntervalUncertainty(peaks.Count), problem.Demands) / Optimum(Uncertainty.None, peaks), Tolerance);
    }

    [Fact]
    public void A_sparse_hose_needs_less_than_proposition_1_says()
    {
        // Both sides of the middle link have large bounds, but only a small demand crosses it.
        var line = Network.Of("line", ("A", "B", 500), ("B", "C", 500), ("C", "D", 500), ("D", "E", 500), ("E", "F", 500));
        var problem = new RobustProblem(
            line, [new Demand(0, 1, 40_000), new Demand(2, 3, 100), new Demand(4, 5, 40_000)], new HoseUncertainty());
        Assert.Equal(100, new Provisioning(problem).Crossing(NodeSet.Where(6, node => node < 3)));
        Assert.Equal([3, 0, 1, 0, 3], RobustSolver.Solve(problem, Runs.Exact("model-2")).Design!.Fibers);
    }

    [Fact]
    public void A_cut_that_is_too_small_is_named()
    {
        var line = Network.Of("line", ("A", "B", 500), ("B", "C", 500));
        var equipment = new Equipment { MaxFibersByLink = new Dictionary<int, int> { [1] = 1 } };
        var outcome = RobustSolver.Solve(new RobustProblem(line, [new Demand(0, 2, 20_000)], Uncertainty.None, equipment));
        Assert.Equal(SolveStatus.Infeasible, outcome.Status);
        Assert.Equal(
            "The cut around \"C\" must carry 20000 DS3s on 2 fibers, but its links allow 1: \"C\" to \"B\".", Assert.Single(outcome.Notes));
    }

    [Fact]
    public void Missing_deviations_and_budget_are_the_papers_and_are_noted()
    {
        var link = Network.Of("link", ("A", "B", 500), ("B", "C", 500));
        var problem = new RobustProblem(
            link, [new Demand(0, 1, 101), new Demand(1, 0, 8), new Demand(1, 2, 4) { Deviation = 0 }], new IntervalUncertainty());
        Assert.Equal([26, 2, 0], problem.Demands.Select(demand => demand.Deviation));
        Assert.Equal(new IntervalUncertainty(2), problem.Uncertainty);
        Assert.Equal(2, RobustSolver.Solve(problem, Runs.Exact()).Notes.Count);
    }

    [Theory]
    [InlineData("germany17", "hose", 418_836_458.33)]
    [InlineData("us14", "none", 1_031_554_062.5)]
    public void Cases_of_the_suite_reach_the_peers_optimum(string network, string kind, double optimum)
    {
        var instance = InstanceReader.Read(network, $"{network}.ds3");
        var problem = new RobustProblem(instance.Network, instance.Demands, kind == "hose" ? new HoseUncertainty() : Uncertainty.None);
        var outcome = RobustSolver.Solve(problem, new RunSettings { Options = new SolverOptions { Threads = 1 } });
        Runs.AssertOptimal(optimum, outcome, 1e-4);
        Assert.True(outcome.Bound <= optimum + 1);
    }
}
