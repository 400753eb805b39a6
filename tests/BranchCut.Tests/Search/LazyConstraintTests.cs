namespace BranchCut.Tests;

public sealed class LazyConstraintTests
{
    private const int Cities = 9;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_salesman_finds_the_shortest_tour(int threads)
    {
        var subtours = 0L;
        for (var seed = 0; seed < 30; seed++)
        {
            var distance = Distances(seed);
            var salesman = new TravelingSalesman(distance);
            var result = salesman.CreateSolver().Solve((seed % 2 == 0 ? Exact : Bare) with { Threads = threads });
            AssertProves(Shortest(distance), salesman.Model, result);
            Assert.Empty(salesman.Check(result.Solution!));
            subtours += StatisticsOf(result, "subtours").Kept;
        }

        Assert.True(subtours >= 30);
    }

    [Fact]
    public void A_start_of_subtours_is_refused()
    {
        var salesman = new TravelingSalesman(Distances(1));
        var result = salesman.CreateSolver().Solve(Exact with { Start = Triangles(salesman) });
        AssertProves(Shortest(Distances(1)), salesman.Model, result);
        Assert.Contains("\"subtours\" refuses it", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_heuristics_subtours_are_refused()
    {
        var salesman = new TravelingSalesman(Distances(2));
        var solver = salesman.CreateSolver();
        solver.Heuristics.Add("triangles", () => BeforeTheLp(context => Assert.False(context.Submit(Triangles(salesman)))));
        var result = solver.Solve(Exact);
        AssertProves(Shortest(Distances(2)), salesman.Model, result);
        Assert.True(StatisticsOf(result, "triangles") is { Found: > 0, Incumbents: 0 });
    }

    [Fact]
    public void A_subproblems_subtours_are_refused()
    {
        var salesman = new TravelingSalesman(Distances(3));
        var solver = salesman.CreateSolver();
        var incumbents = new List<Solution>();
        solver.Observers.Add("log", () => new InlineObserver(e => incumbents.AddRange(e.Finder is null ? [] : [e.Incumbent!])));
        solver.Heuristics.Add("everything", () => BeforeTheLp(context => context.SolveSubproblem(context.Lower, context.Upper)));
        var result = solver.Solve(Bare with { Heuristics = ["everything"] });
        AssertProves(Shortest(Distances(3)), salesman.Model, result);
        Assert.True(StatisticsOf(result, "everything") is { Incumbents: > 0 } tally && tally.Found > tally.Incumbents);
        Assert.All(incumbents, incumbent => Assert.Empty(salesman.Check(incumbent)));
    }

    [Fact]
    public void Rins_keeps_to_a_row_that_only_a_lazy_constraint_knows()
    {
        var offered = 0L;
        for (var seed = 0; seed < 5; seed++)
        {
            var model = RandomModels.Knapsack(seed, items: 16);
            var hidden = model.Variables.Sum() <= 6;
            var solver = new Solver(model);
            solver.LazyConstraints.Add("few", () => new InlineLazyConstraint(_ => [hidden]));
            solver.Heuristics.Add("eager-rins", () =>
                new InlineHeuristic(new RinsHeuristic().Run) { Schedule = new() { Advance = 20_000 } });
            var result = solver.Solve(Bare with { Heuristics = ["eager-rins"], Start = new double[16] });
            model.Add(hidden);
            AssertProves(Truth.Of(model), model, result);
            offered += StatisticsOf(result, "eager-rins").Found;
        }

        Assert.True(offered > 0);
    }

    [Fact]
    public void A_relaxation_that_only_lazy_rows_bound_is_solved()
    {
        var model = new Model();
        var x = model.AddInteger();
        model.Maximize(x);
        var solver = new Solver(model);
        solver.LazyConstraints.Add("cap", () => new InlineLazyConstraint(_ => [x <= 5]));
        AssertProves(new Truth(SolveStatus.Optimal, 5), model, solver.Solve(Exact));
    }

    [Theory]
    [InlineData(4)]
    [InlineData(-4e7)]
    public void A_free_variable_gets_its_bound_from_a_lazy_row(double height)
    {
        var model = new Model();
        var t = model.AddContinuous("t", double.NegativeInfinity);
        var x = model.AddBinary();
        model.Minimize(t + x);
        var solver = Lazily(model, _ => [t >= height - (4 * x)]);
        var bounds = new List<double?>();
        solver.Observers.Add("log", () => new InlineObserver(e => bounds.Add(e.Progress.Bound)));
        AssertProves(new Truth(SolveStatus.Optimal, height - 3), model, solver.Solve(Exact));
        Assert.DoesNotContain(bounds, bound => bound > height - 3);
    }

    [Fact]
    public void A_relaxation_that_no_lazy_row_bounds_is_not_called_solved()
    {
        var model = new Model();
        var x = model.AddInteger();
        model.Maximize(x);
        var result = Lazily(model, _ => [x >= 5]).Solve(Exact);
        AssertHonest(new Truth(SolveStatus.Unbounded), model, result);
        Assert.Equal(StopReason.UnboundedRelaxation, result.StopReason);
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1)]
    [InlineData(300)]
    [InlineData(1e5)]
    [InlineData(1e9)]
    public void Tangents_converge_in_any_unit(double factor)
    {
        var model = new Model();
        var x = model.AddContinuous("x", -4, 4);
        var t = model.AddContinuous("t", -50);
        model.Minimize(t + x);
        var result = Lazily(model, at => [factor * t >= factor * ((2 * at[x] * x) - (at[x] * at[x]))]).Solve(Exact);
        AssertProves(new Truth(SolveStatus.Optimal, -0.25), model, result, unit: 0.02);
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e6)]
    [InlineData(1e8)]
    [InlineData(1e10)]
    public void A_big_m_does_not_hide_a_lazy_row(double big)
    {
        var model = new Model();
        var x = model.AddBinary();
        var t = model.AddContinuous("t", 0, 100);
        model.Minimize(t + (3 * x));
        var result = Lazily(model, _ => [t >= 0.05 - (big * (1 - x)), t >= 9 - (big * x)]).Solve(Exact);
        AssertProves(new Truth(SolveStatus.Optimal, 3.05), model, result);
    }

    [Theory]
    [InlineData(1, 1e21)]
    [InlineData(1, double.MaxValue)]
    [InlineData(1e-30, 1)]
    public void A_lazy_row_out_of_reach_leaves_no_solution(double coefficient, double side)
    {
        var model = new Model();
        var x = model.AddContinuous("x", 0, 5);
        AssertProves(new Truth(SolveStatus.Infeasible), model, Lazily(model, _ => [coefficient * x >= side]).Solve(Exact));
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(1e8)]
    public void A_lazy_row_that_the_lp_solver_takes_for_met_is_enforced(double weight)
    {
        var model = new Model();
        var sum = model.AddBinary() + model.AddBinary();
        model.Maximize(sum);
        AssertProves(new Truth(SolveStatus.Optimal, 1), model, Lazily(model, _ => [weight * sum <= (2 * weight) - 1e-5]).Solve(Exact));
    }

    private static Solver Lazily(Model model, Func<Solution, IEnumerable<Row>> rows)
    {
        var solver = new Solver(model);
        solver.LazyConstraints.Add("rows", () => new InlineLazyConstraint(rows));
        return solver;
    }

    private static InlineHeuristic BeforeTheLp(Action<HeuristicContext> run) =>
        new(run) { Schedule = new() { NeedsLp = false, Advance = 1_000_000 } };

    private static double[] Triangles(TravelingSalesman salesman) =>
        [.. salesman.Roads.Select(road => road.A / 3 == road.B / 3 ? 1.0 : 0)];

    // Three clusters, so that three triangles are shorter than any tour.
    private static int[,] Distances(int seed)
    {
        var random = new Random(seed);
        var distance = new int[Cities, Cities];
        for (var a = 0; a < Cities; a++)
        {
            for (var b = 0; b < a; b++)
            {
                distance[a, b] = distance[b, a] = random.Next(1, 40) + (a / 3 == b / 3 ? 0 : 40);
            }
        }

        return distance;
    }

    private static Truth Shortest(int[,] distance)
    {
        int Rest(int city, int visited) => visited == (1 << Cities) - 1
            ? distance[city, 0]
            : Enumerable.Range(0, Cities)
                .Where(next => ((visited >> next) & 1) == 0)
                .Min(next => distance[city, next] + Rest(next, visited | (1 << next)));
        return new Truth(SolveStatus.Optimal, Rest(0, 1));
    }
}
