namespace BranchCut.Tests;

public sealed class SolverTests
{
    private readonly Model model = RandomModels.Knapsack(seed: 4, items: 16);

    public static TheoryData<SolverOptions, string> BadOptions => new()
    {
        { new() { TimeLimit = TimeSpan.FromSeconds(-1) }, "the time limit must not be negative, not \"-1\"" },
        { new() { NodeLimit = -1 }, "the node limit" },
        { new() { WorkLimit = -1 }, "the work limit" },
        { new() { MemoryLimit = 0 }, "the memory limit" },
        { new() { Gap = double.NaN }, "the gap must lie from 0 to 1" },
        { new() { Threads = 0 }, "the number of threads" },
        { new() { Start = [1] }, "a starting solution needs 16 values" },
        { new() { KnownSolution = [1] }, "a known solution needs 16 values" },
        { new() { Branching = "lucky" }, "unknown branching rule \"lucky\"; the choices are most-fractional" },
        { new() { NodeSelection = "lucky" }, "unknown node selector" },
        { new() { Separators = ["lucky"] }, "unknown separator" },
        { new() { Heuristics = ["lucky"] }, "unknown heuristic" },
    };

    [Theory]
    [MemberData(nameof(BadOptions))]
    public void A_bad_option_is_named(SolverOptions options, string cause) =>
        Assert.Contains(cause, Assert.Throws<SolverInputException>(() => new Solver(model).Solve(options)).Message);

    [Theory]
    [InlineData(1, "it violates \"c0\"")]
    [InlineData(0.5, "\"x0\" is fractional or out of bounds")]
    [InlineData(double.NaN, "\"x0\" is fractional or out of bounds")]
    public void An_infeasible_start_is_left_out_with_a_warning(double value, string cause)
    {
        var result = new Solver(model).Solve(Exact with { Start = [.. Enumerable.Repeat(value, 16)] });
        AssertProves(Truth.Of(model), model, result);
        Assert.Contains(cause, Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_coefficient_beyond_the_lp_solver_is_bad_input()
    {
        model.Add(1e16 * model.Variables[0] <= 1e16, "huge");
        Assert.Contains("\"huge\"", Assert.Throws<SolverInputException>(() => new Solver(model).Solve(Exact)).Message);
    }

    [Fact]
    public void Statistics_hold_the_root_bounds_and_the_history()
    {
        var result = new Solver(model).Solve(Exact);
        var statistics = result.Statistics;
        Assert.True(statistics.RootLpBound > statistics.RootBound && statistics.RootBound >= result.Objective);
        Assert.True(statistics is { Nodes: > 0, Threads: 1, LpIterations: > 0, Work: > 0 } && statistics.LpSolves > 1);
        Assert.All(statistics.Plugins, plugin => Assert.True(plugin.Kept <= plugin.Found));
        Assert.True(StatisticsOf(result, "gomory") is { Kind: "separator", Calls: > 0, Kept: > 0 });
        var bounds = statistics.History.Select(point => point.Bound).OfType<double>().ToList();
        var values = statistics.History.Select(point => point.Objective).OfType<double>().ToList();
        Assert.Equal(bounds.OrderDescending(), bounds);
        Assert.Equal(values.Order(), values);
        Assert.Equal(result.Bound, bounds[^1]);
        Assert.Equal(values.Distinct().Count(), statistics.Plugins.Sum(plugin => plugin.Incumbents));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void An_observer_hears_of_every_node_and_only_of_valid_bounds(int threads)
    {
        var events = new List<SearchEvent>();
        var solver = new Solver(model);
        solver.Observers.Add("log", () => new InlineObserver(events.Add));
        var result = solver.Solve(Bare with { Threads = threads });
        Assert.Equal(result.Statistics.Nodes, events.Count(e => e.Kind == SearchEventKind.Node));
        Assert.Contains(events, e => e.Kind == SearchEventKind.Bound);
        Assert.All(events, e => Assert.False(e.Progress.Bound < result.Objective));
        var last = events.Last(e => e.Kind == SearchEventKind.Incumbent);
        Assert.Same(result.Solution, last.Incumbent);
        Assert.Equal("relaxation", last.Finder);
    }
}
