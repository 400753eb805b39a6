namespace BranchCut.Tests;

public sealed class EdgeCaseTests
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly Dictionary<string, Action<Model>> Builders = new()
    {
        ["empty"] = _ => { },
        ["a constant"] = model => model.Maximize(7),
        ["a false row without variables"] = model => model.Add(LinearExpression.Zero >= 1),
        ["a false row beside a variable"] = model => model.Add(0 * model.AddBinary() >= 1),
        ["no rows"] = model => model.Maximize(model.AddInteger(null, -3.5, 4.5) - model.AddContinuous(null, -0.25, 1)),
        ["no rows and no bound"] = model => model.Minimize(model.AddInteger(null, -Infinity)),
        ["crossed bounds"] = model => model.AddContinuous(null, 2, 1),
        ["no whole value"] = model => model.AddInteger(null, 0.2, 0.8),
        ["crossed sides"] = model => model.Add(model.AddContinuous().Between(2, 1)),
        ["a choice of nothing"] = model => model.AddChoice([]),
        ["a free row"] = model => model.Add(model.AddBinary() <= Infinity),
        ["an unbounded relaxation without a whole point"] = model =>
        {
            model.Add((2 * model.AddBinary()) + (2 * model.AddBinary()) + (2 * model.AddBinary()) == 3);
            model.Maximize(model.AddContinuous());
        },
        ["a big M beyond the integrality tolerance"] = model =>
        {
            var open = model.AddBinary();
            model.Add(model.AddContinuous(null, 1) <= 1e9 * open);
            model.Minimize(100 * open);
        },
        ["the largest double as a bound"] = model =>
        {
            var x = model.AddContinuous(null, 0, double.MaxValue);
            model.Add(x - model.AddContinuous(null, 0, double.MaxValue) <= 1);
            model.Maximize(x);
        },
        ["the largest double as a side"] = model =>
        {
            var x = model.AddInteger();
            model.Add(x.Between(double.MinValue, double.MaxValue));
            model.Maximize(x);
        },
        ["an odd sum of even terms"] = model => model.Add((4 * Free(model)) - (6 * Free(model)) == 3),
        ["no multiple between the sides"] = model => model.Add(((0.3 * Free(model)) - (0.6 * Free(model))).Between(0.1, 0.2)),
        ["a multiple between the sides"] = model => model.Add(((0.3 * Free(model)) - (0.6 * Free(model))).Between(0.1, 0.3)),
        ["both even and odd"] = model =>
        {
            var x = Free(model);
            model.Add(x == 2 * Free(model));
            model.Add(x == (2 * Free(model)) + 1);
        },
        ["a constant that dwarfs the costs"] = model =>
        {
            var x = model.AddInteger();
            model.Add(2 * x >= 3);
            model.Minimize(x + 1e12);
        },
    };

    [Theory]
    [InlineData("empty", SolveStatus.Optimal, 0.0)]
    [InlineData("a constant", SolveStatus.Optimal, 7.0)]
    [InlineData("a false row without variables", SolveStatus.Infeasible, null)]
    [InlineData("a false row beside a variable", SolveStatus.Infeasible, null)]
    [InlineData("no rows", SolveStatus.Optimal, 4.25)]
    [InlineData("no rows and no bound", SolveStatus.Unbounded, null)]
    [InlineData("crossed bounds", SolveStatus.Infeasible, null)]
    [InlineData("no whole value", SolveStatus.Infeasible, null)]
    [InlineData("crossed sides", SolveStatus.Infeasible, null)]
    [InlineData("a choice of nothing", SolveStatus.Infeasible, null)]
    [InlineData("a free row", SolveStatus.Optimal, 0.0)]
    [InlineData("an unbounded relaxation without a whole point", SolveStatus.Infeasible, null)]
    [InlineData("a big M beyond the integrality tolerance", SolveStatus.Optimal, 100.0)]
    [InlineData("the largest double as a bound", SolveStatus.Unbounded, null)]
    [InlineData("the largest double as a side", SolveStatus.Unbounded, null)]
    [InlineData("an odd sum of even terms", SolveStatus.Infeasible, null)]
    [InlineData("no multiple between the sides", SolveStatus.Infeasible, null)]
    [InlineData("a multiple between the sides", SolveStatus.Optimal, 0.0)]
    [InlineData("both even and odd", SolveStatus.Infeasible, null)]
    [InlineData("a constant that dwarfs the costs", SolveStatus.Optimal, 1e12 + 2)]
    public void A_degenerate_model_is_settled(string name, SolveStatus status, double? optimum)
    {
        var model = new Model(name);
        Builders[name](model);
        foreach (var options in new[] { Exact, Bare, Exact with { Threads = 2 } })
        {
            var result = new Solver(model).Solve(options);
            Assert.Equal(status, result.Status);
            Assert.Equal(optimum, result.Objective);
            Assert.Equal(optimum, result.Bound);
        }
    }

    [Theory]
    [InlineData("reliability")]
    [InlineData("strong")]
    public void A_node_limit_ends_a_search_that_has_no_end(string rule)
    {
        var model = new Model();
        var x = model.AddInteger();
        var y = model.AddInteger();
        var u = model.AddInteger();
        var v = model.AddInteger();
        var z = model.AddContinuous(null, -Infinity);
        model.Add(x - y == z);
        model.Add(u - v == z);
        model.Add(z.Between(0.25, 0.75));
        model.Minimize(x + y + u + v);
        var result = new Solver(model).Solve(Bare with { Branching = rule, NodeLimit = 50, TimeLimit = TimeSpan.FromSeconds(20) });
        Assert.True(result.StopReason is StopReason.NodeLimit or StopReason.Finished, $"{result.StopReason}");
        Assert.Null(result.Solution);
    }

    private static Variable Free(Model model) => model.AddInteger(null, -Infinity);
}
