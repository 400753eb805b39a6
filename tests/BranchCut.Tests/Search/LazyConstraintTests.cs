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
    public void A_relaxation_that_only_lazy_rows_bound_is_not_called_unbounded()
    {
        var model = new Model();
        var x = model.AddInteger();
        model.Maximize(x);
        var solver = new Solver(model);
        solver.LazyConstraints.Add("cap", () => new InlineLazyConstraint(_ => [x <= 5]));
        var result = solver.Solve(Exact);
        AssertHonest(new Truth(SolveStatus.Optimal, 5), model, result);
        Assert.Equal(StopReason.UnboundedRelaxation, result.StopReason);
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
