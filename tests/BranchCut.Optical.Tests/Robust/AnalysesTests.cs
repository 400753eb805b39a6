namespace BranchCut.Optical.Tests;

public class AnalysesTests
{
    private static readonly Network Line = Network.Of("line", ("A", "B", 500), ("B", "C", 500));

    [Fact]
    public void Regret_spreads_a_shortfall_over_the_cheapest_pieces()
    {
        // Both demands share a link that carries 400. The largest demand is 400, so pieces are 100 wide with slopes 100, 300, ...
        var problem = new RobustProblem(Line, [new Demand(0, 1, 300), new Demand(0, 2, 100)], Uncertainty.None);
        var design = RobustSolver.Solve(problem, Runs.Exact()).Design!;
        var regret = Regret.Of(problem, design, [new TrafficScenario(3, [350, 50]), new TrafficScenario(1, [400, 250])]);
        Assert.Equal(0, regret.ByScenario[0], 1e-6);
        Assert.Equal((200 * 100) + (50 * 300), regret.ByScenario[1], 1e-3);
        Assert.Equal(35_000 / 4.0, regret.Expected, 1e-3);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void Tight_hose_scenarios_have_no_regret_and_cost_less_alone(int seed)
    {
        var problem = TinyRobust.Problem(seed, "hose");
        var design = RobustSolver.Solve(problem, Runs.Exact()).Design!;
        var scenarios = TrafficScenarios.Draw(problem, 3, seed);
        var price = PriceOfRobustness.Of(problem, design, scenarios, Runs.Exact());
        Assert.Equal(0, Regret.Of(problem, design, scenarios).Expected, 1e-2);
        Assert.Equal(1, price.Tightness!.Value, 1e-6);
        Assert.All(price.Scenarios, alone => Assert.InRange(alone.Objective!.Value, 1, price.RobustCost + 1));
        Assert.Equal((price.RobustCost / price.Scenarios.Average(alone => alone.Objective)) - 1, price.Premium);
    }

    [Fact]
    public void A_sweep_costs_more_as_the_budget_grows_and_ends_without_regret()
    {
        var problem = TinyRobust.Problem(2, "interval");
        var points = BudgetSweep.Run(problem, [0, 1, problem.Demands.Count], TrafficScenarios.Draw(problem, 4), Runs.Exact()).ToList();
        Assert.Equal(points.Select(point => point.Outcome.Objective).Order(), points.Select(point => point.Outcome.Objective));
        Assert.Equal(
            RobustSolver.Solve(problem.With(new IntervalUncertainty(1)), Runs.Exact()).Objective!.Value,
            points[1].Outcome.Objective!.Value,
            10.0);
        Assert.True(points[0].Regret!.Expected > 1);
        Assert.Equal(0, points[2].Regret!.Expected, 1e-2);
    }

    [Fact]
    public void A_start_is_the_first_design()
    {
        var problem = TinyRobust.Problem(2, "interval");
        var best = RobustSolver.Solve(problem, Runs.Exact());
        var unsearched = new RunSettings { Options = new SolverOptions { Threads = 1, NodeLimit = 0 } };
        Assert.Equal(best.Objective!.Value, RobustSolver.Solve(problem, unsearched, best.Design).Objective!.Value, 1.0);
    }

    [Theory]
    [InlineData(0, 0, 384 * 384)]
    [InlineData(3_200_000, 3_180_000, 192 * 192)]
    [InlineData(9e9, 3_360_000, 0)]
    public void The_baseline_buys_the_least_regret_and_then_no_more(double limit, double cost, double regret)
    {
        // A fiber costs 3,000,000, and each full channel 80,000 and two terminals of 50,000.
        var problem = new RobustProblem(Line, [new Demand(0, 1, 1)], Uncertainty.None);
        var baseline = TwoPhaseBaseline.Solve(problem, [new TrafficScenario(1, [384])], limit, Runs.Exact().Options);
        Assert.Equal(cost, baseline.Cost, 1.0);
        Assert.Equal(regret, baseline.Regret.Expected, 0.1);
        Assert.Equal(SolveStatus.Optimal, baseline.LeastCost.Status);
    }

    [Fact]
    public void Measured_matrices_give_means_peaks_and_the_least_hose()
    {
        var history = new TrafficHistory(Line, [[new Demand(0, 1, 10), new Demand(1, 2, 2)], [new Demand(1, 2, 8), new Demand(2, 1, 1)]]);
        Assert.Equal([5, 5, 0.5m], history.Demands.Select(demand => demand.Value));
        Assert.Equal([5, 3, 0.5m], history.Demands.Select(demand => demand.Deviation));
        Assert.Equal([10, 12, 9], history.Hose.Bounds!.Values);
        Assert.Equal([0, 8, 1], history.AsScenarios(history.Demands)[1].Traffic);
    }
}
