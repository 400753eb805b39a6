namespace BranchCut.Optical.Tests;

public class ChanceSolverTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_formulation_agrees_with_enumeration_for_equal_loads(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: true);
        var optimum = TinyChance.Optimum(problem).Cost;
        foreach (var name in ChanceSolver.Formulations)
        {
            Runs.AssertOptimal(optimum, ChanceSolver.Solve(problem, Runs.Exact(name, heuristics: false)));
            Runs.AssertOptimal(optimum, ChanceSolver.Solve(problem, Runs.Exact(name, threads: 2)));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Unequal_loads_agree_with_enumeration(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: false);
        var optimum = TinyChance.Optimum(problem).Cost;
        Runs.AssertOptimal(optimum, ChanceSolver.Solve(problem, Runs.Exact(heuristics: false)));
        Runs.AssertOptimal(optimum, ChanceSolver.Solve(problem, Runs.Exact(threads: 2)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_method_for_unequal_loads_gives_the_same_optimum_on_equal_ones(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: true);
        Runs.AssertOptimal(TinyChance.Optimum(problem).Cost, SolveAsUnequal(problem, Runs.Exact(heuristics: false)));
    }

    [Fact]
    public void The_method_for_unequal_loads_proves_a_cell_of_the_table() =>
        Runs.AssertOptimal(34, SolveAsUnequal(AllPairs("ring7", 0.01m, 0.1m), Runs.Exact()));

    [Theory]
    [InlineData("ring7", 0.01, 0.1, 34, 42)]
    [InlineData("ring7", 0.01, 0.5, 78, 84)]
    [InlineData("ring7", 1e-6, 0.1, 68, 70)]
    [InlineData("ring9", 0.01, 0.3, 117, 126)]
    [InlineData("ring9", 0.01, 0.7, 177, 180)]
    [InlineData("ring9", 1e-6, 0.2, 153, 162)]
    [InlineData("eurocore", 0.01, 0.6, 172, 174)]
    public void Cells_of_the_papers_tables_are_reproduced(string network, double alpha, double load, int optimum, int shortestPaths)
    {
        var problem = AllPairs(network, (decimal)alpha, (decimal)load);
        Runs.AssertOptimal(optimum, ChanceSolver.Solve(problem, Runs.Exact()));
        var baseline = ChanceSolver.SolveByShortestPaths(problem);
        Assert.Equal(shortestPaths, baseline.Objective);
        Assert.Null(baseline.Bound);
    }

    [Theory]
    [InlineData(0, 0.5, 84)]
    [InlineData(0.01, 1, 84)]
    [InlineData(0.01, 0, 0)]
    public void Certain_traffic_takes_shortest_paths(double alpha, double load, int optimum) =>
        Runs.AssertOptimal(optimum, ChanceSolver.Solve(AllPairs("ring7", (decimal)alpha, (decimal)load), Runs.Exact()));

    [Fact]
    public void A_demand_without_a_path_is_named()
    {
        var network = Network.Of("apart", ("A", "B"), ("C", "D"));
        var outcome = ChanceSolver.Solve(new ChanceProblem(network, [new Demand(0, 3, 1)], 0.01m, 0.5m));
        Assert.Equal(SolveStatus.Infeasible, outcome.Status);
        Assert.Equal("There is no path from \"A\" to \"D\".", Assert.Single(outcome.Notes));
    }

    [Fact]
    public void A_run_without_any_time_still_has_a_design()
    {
        var settings = new RunSettings { Options = new SolverOptions { TimeLimit = TimeSpan.Zero } };
        var outcome = ChanceSolver.Solve(AllPairs("nsfnet", 0.01m, 0.1m), settings);
        Assert.Equal(SolveStatus.Feasible, outcome.Status);
        Assert.Equal(StopReason.TimeLimit, outcome.StopReason);
    }

    [Fact]
    public void The_same_seed_and_node_limit_give_the_same_run()
    {
        var settings = new RunSettings { Options = new SolverOptions { Threads = 1, NodeLimit = 10 } };
        var first = ChanceSolver.Solve(AllPairs("ring9", 0.01m, 0.1m), settings);
        var second = ChanceSolver.Solve(AllPairs("ring9", 0.01m, 0.1m), settings);
        Assert.Equal(first.Statistics.Work, second.Statistics.Work);
        Assert.Equal(first.Design!.Routes, second.Design!.Routes);
    }

    internal static ChanceProblem AllPairs(string network, decimal alpha, decimal load)
    {
        var instance = InstanceReader.Read(network, InstanceReader.AllPairs);
        return new ChanceProblem(instance.Network, instance.Demands, alpha, load);
    }

    private static Outcome<ChanceDesign> SolveAsUnequal(ChanceProblem problem, RunSettings settings)
    {
        var run = new Run<ChanceDesign>(settings, design => ChanceVerifier.Verify(problem, design), CancellationToken.None);
        return new ChanceStages(problem, run, () => ChanceSolver.DimensioningOf(problem))
            .Solve("levels", _ => new LevelFormulation(new PoissonBinomialDimensioning(problem)), (_, _) => null);
    }
}
