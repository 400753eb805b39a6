namespace BranchCut.Tests;

public sealed class MisuseTests
{
    private readonly Model model = new("mine");
    private readonly Model other = new("theirs");
    private readonly Variable x;
    private readonly Variable foreign;
    private readonly Solver solver;

    public MisuseTests()
    {
        x = model.AddInteger("x", 0, 9);
        foreign = other.AddInteger("foreign", 0, 9);
        solver = new Solver(model);
    }

    [Fact]
    public void A_variable_of_another_model_is_refused_though_its_index_fits()
    {
        var solution = solver.Solve(Exact).Solution!;
        Func<object>[] uses =
        [
            () => model.Add(foreign <= 1),
            () => model.AddOpen(foreign <= 1),
            () => model.AddChoice([other.AddBinary()]),
            () => x - foreign <= 1,
            () => new Row([new Term(x, 1), new Term(foreign, 1)], 0, 1),
            () => solution[foreign],
            () => solution.Value(x + foreign),
        ];
        Assert.All(uses, use => Assert.Contains("of another model", Assert.Throws<ArgumentException>(use).Message));
    }

    [Theory]
    [InlineData("lazy row")]
    [InlineData("cut")]
    [InlineData("value")]
    [InlineData("branch")]
    [InlineData("probe")]
    [InlineData("probe's cut")]
    [InlineData("dual")]
    [InlineData("column")]
    public void A_plugin_that_uses_another_model_fails_by_name(string use)
    {
        model.AddOpen(x + model.AddInteger() <= 4.5);
        model.Maximize(x);
        var row = other.AddOpen(foreign >= 1);
        Action add = use switch
        {
            "lazy row" => () => solver.LazyConstraints.Add("bad", () => new InlineLazyConstraint(_ => [foreign <= 2])),
            "cut" => () => solver.Separators.Add("bad", () => new InlineSeparator(context => context.Add(foreign <= 2))),
            "value" => () => solver.Separators.Add("bad", () => new InlineSeparator(context => _ = context[foreign])),
            "branch" => () => solver.BranchingRules.Add("bad", () => new InlineRule(_ => Branch.Around(foreign, 4.5))),
            "probe" => () => solver.Heuristics.Add("bad", () => new InlineHeuristic(context => context.Probe().Restrict(foreign, 0, 0))),
            "probe's cut" => () => solver.Heuristics.Add("bad", () => new InlineHeuristic(context => context.Probe().AddCuts([row.Row]))),
            "dual" => () => solver.Pricers.Add("bad", () => new InlinePricer(context => context.Dual(row))),
            _ => () => solver.Pricers.Add("bad", () => new InlinePricer(context => context.Add(new Column("c", 9, [new(row, 1)])))),
        };
        solver.Heuristics.SetDefaults();
        add();
        var result = solver.Solve(Exact);
        Assert.Matches("\"bad\" failed: .* of another model", result.Failure);
        Assert.NotEqual(SolveStatus.Optimal, result.Status);
    }

    [Theory]
    [InlineData("row", true)]
    [InlineData("row", false)]
    [InlineData("variable", true)]
    [InlineData("objective", false)]
    [InlineData("step", true)]
    [InlineData("plug-in", false)]
    public void A_change_during_the_solve_throws_and_one_after_it_counts(string change, bool isLazy)
    {
        model.Maximize(x);
        Action? act = change switch
        {
            "row" => () => model.Add(x <= 2),
            "variable" => () => model.AddBinary(),
            "objective" => () => model.Minimize(x),
            "step" => () => model.ObjectiveStep = 3,
            _ => () => solver.LazyConstraints.Add("late", () => new InlineLazyConstraint(_ => [x <= 2])),
        };
        if (isLazy)
        {
            solver.LazyConstraints.Add("bad", () => new InlineLazyConstraint(_ =>
            {
                act?.Invoke();
                return [];
            }));
        }
        else
        {
            solver.Observers.Add("bad", () => new InlineObserver(_ => act?.Invoke()));
        }

        var message = Assert.Throws<SolverInputException>(() => solver.Solve(Exact)).Message;
        Assert.Matches("\"bad\" failed: .* cannot change during a solve", message);
        act = null;
        model.Add(x <= 2);
        Assert.Equal(2, solver.Solve(Exact).Objective);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_new_objective_withdraws_the_step(bool hadObjective)
    {
        var y = model.AddBinary();
        model.Add(x + y <= 1);
        model.ObjectiveStep = 1;
        if (hadObjective)
        {
            model.Maximize(x + y);
        }

        Assert.Equal(1, model.ObjectiveStep);
        solver.Solve(Exact);
        model.Maximize((0.2 * x) + (0.9 * y));
        AssertProves(new Truth(SolveStatus.Optimal, 0.9), model, solver.Solve(Exact with { Start = [1, 0] }));
    }

    [Fact]
    public void A_solution_between_the_steps_refutes_the_step()
    {
        model.Maximize(0.2 * x);
        model.ObjectiveStep = 1;
        Assert.Contains("ObjectiveStep = 1", Assert.Throws<SolverInputException>(() => solver.Solve(Exact with { Start = [1] })).Message);
    }

    [Fact]
    public void A_solution_beyond_the_bound_names_the_users_plugins()
    {
        var y = model.AddInteger();
        model.Add((2 * x) + (2 * y) <= 15);
        model.Maximize(x + y);
        solver.Separators.Add("invalid", () => new InlineSeparator(context => context.Add(x + y <= 3.5)));
        solver.Separators.Add("unused", () => new InlineSeparator(_ => { }), isDefault: false);
        solver.Heuristics.Add("seven", () => new InlineHeuristic(context => context.Submit([7, 0])));
        var options = Exact with { Separators = ["invalid"], Heuristics = ["seven"] };
        var message = Assert.Throws<SolverInputException>(() => solver.Solve(options)).Message;
        Assert.Contains("value 7 contradicts the bound 3. Suspect the separator \"invalid\"", message);
        Assert.Equal(["the separator \"invalid\"", "the heuristic \"seven\""], solver.UserPlugins(Exact));
    }
}
