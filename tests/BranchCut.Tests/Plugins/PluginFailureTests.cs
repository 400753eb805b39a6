namespace BranchCut.Tests;

public sealed class PluginFailureTests
{
    private static readonly Model Knapsack = RandomModels.Knapsack(seed: 5, items: 14);
    private static readonly Truth Best = Truth.Of(Knapsack);
    private readonly Solver solver = new(Knapsack);
    private readonly InvalidOperationException fault = new("out of luck");

    [Theory]
    [InlineData("separator", 1)]
    [InlineData("separator", 2)]
    [InlineData("lazy constraint", 1)]
    [InlineData("lazy constraint", 2)]
    [InlineData("pricer", 1)]
    [InlineData("pricer", 2)]
    [InlineData("branching rule", 1)]
    [InlineData("branching rule", 2)]
    [InlineData("node selector", 1)]
    [InlineData("node selector", 2)]
    [InlineData("heuristic", 1)]
    [InlineData("heuristic", 2)]
    [InlineData("observer", 1)]
    [InlineData("observer", 2)]
    public void An_exception_is_reported_by_name_and_keeps_the_best_solution(string kind, int threads)
    {
        Action add = kind switch
        {
            "separator" => () => solver.Separators.Add("bad", () => new InlineSeparator(_ => throw fault)),
            "lazy constraint" => () =>
                solver.LazyConstraints.Add("bad", () => new InlineLazyConstraint(x => x.Objective > 0 ? throw fault : [])),
            "pricer" => () => solver.Pricers.Add("bad", () => new InlinePricer(_ => throw fault)),
            "branching rule" => () => solver.BranchingRules.Add("bad", () => new InlineRule(_ => throw fault)),
            "node selector" => () => solver.NodeSelectors.Add("bad", () => new InlineSelector((_, _) => throw fault)),
            "heuristic" => () => solver.Heuristics.Add("bad", () => new InlineHeuristic(_ => throw fault)),
            _ => () => solver.Observers.Add("bad", () => new InlineObserver(_ => throw fault)),
        };
        add();
        var result = AssertFails($"The {kind} \"bad\" failed: out of luck", threads);
        Assert.Same(fault, result.FailureCause);
    }

    [Fact]
    public void A_constructors_exception_is_reported_too()
    {
        solver.Separators.Add("bad", () => throw fault);
        AssertFails("The separator \"bad\" failed: out of luck");
    }

    [Fact]
    public void A_heuristic_that_leaves_its_probe_open_fails()
    {
        solver.Heuristics.Add("bad", () => new InlineHeuristic(context =>
        {
            var probe = context.Probe();
            Assert.All(context.Variables, variable => probe.Restrict(variable, 0, 0));
        }));
        AssertFails("The heuristic \"bad\" failed: It did not dispose of its probe.");
    }

    [Fact]
    public void A_rule_that_leaves_its_probe_open_fails()
    {
        solver.BranchingRules.Add("bad", () => new InlineRule(context =>
        {
            context.Probe().Restrict(context.Candidates[0], up: false);
            return null;
        }));
        AssertFails("The branching rule \"bad\" failed: It did not dispose of its probe.");
    }

    [Fact]
    public void A_rule_whose_child_is_its_parent_fails()
    {
        solver.BranchingRules.Add("bad", () => new InlineRule(_ => [Branch.Where()]));
        AssertFails("neither narrows a variable nor excludes the LP solution");
    }

    [Theory]
    [InlineData(true, "out of luck")]
    [InlineData(false, "A coefficient is not finite.")]
    public void A_row_extension_fails_like_a_plugin(bool throws, string cause)
    {
        var model = new Model();
        var x = model.AddInteger("x");
        model.Add((x >= 1).Extend(new Extension(() => throws ? throw fault : double.NaN)));
        model.Minimize(x);
        var priced = new Solver(model);
        priced.Pricers.Add("y", () => new InlinePricer(context => context.Add(new Column("y", -1, []) { Upper = 1 })));
        var result = priced.Solve(Exact);
        Assert.Equal(StopReason.PluginFailure, result.StopReason);
        Assert.Contains(cause, result.Failure);
        Assert.NotEqual(SolveStatus.Optimal, result.Status);
    }

    private SolverResult AssertFails(string cause, int threads = 1)
    {
        var result = solver.Solve(Exact with { Start = new double[14], Threads = threads });
        Assert.Equal(StopReason.PluginFailure, result.StopReason);
        Assert.Contains(cause, result.Failure);
        Assert.Equal(SolveStatus.Feasible, result.Status);
        AssertHonest(Best, Knapsack, result);
        return result;
    }

    private sealed class Extension(Func<double> coefficient) : IRowExtension
    {
        public double Coefficient(Column column) => coefficient();
    }
}
