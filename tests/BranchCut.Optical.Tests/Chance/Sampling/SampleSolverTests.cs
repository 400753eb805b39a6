namespace BranchCut.Optical.Tests;

public class SampleSolverTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_formulation_agrees_with_enumeration(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: seed % 4 == 0);
        foreach (var gamma in new[] { 0, 0.1m })
        {
            var sample = new SampleProblem(problem, Scenarios.Draw(problem, 20, seed), gamma);
            var optimum = TinyChance.Optimum(sample).Cost;
            foreach (var name in SampleSolver.Formulations)
            {
                Runs.AssertOptimal(
                    optimum, SampleSolver.Solve(sample, Runs.Exact(name, heuristics: seed % 3 == 0, threads: 1 + (seed % 2))));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_repaired_design_has_the_same_routes_and_just_enough_wavelengths(int seed)
    {
        var problem = TinyChance.Problem(seed, equalLoads: false);
        var design = SampleSolver.Solve(new SampleProblem(problem, Scenarios.Draw(problem, 50, seed)), Runs.Exact()).Design!;
        var loads = TinyChance.Loads(problem);
        Assert.Equal(design.Sampled.Routes, design.Repaired.Routes);
        Assert.Equal(
            design.Sampled.ConnectionsByArc().Select(on => TinyChance.Need(on.Select(c => loads[c]), problem.Alpha)),
            design.Repaired.Wavelengths);
        Assert.Equal(design.Blocking.Max(), design.WorstBlocking);
    }

    [Fact]
    public void Correlated_traffic_is_dimensioned_as_it_is()
    {
        var problem = new ChanceProblem(Network.Of("link", ("A", "B")), [new Demand(0, 1, 4)], 0.01m, 0.25m);
        var inTurns = new SampleProblem(problem, Scenarios.Of(100, 4, (s, c) => s % 4 == c));
        var together = new SampleProblem(problem, Scenarios.Of(100, 4, (s, _) => s % 4 == 0));
        Runs.AssertOptimal(1, SampleSolver.Solve(inTurns, Runs.Exact()));
        Runs.AssertOptimal(4, SampleSolver.Solve(together, Runs.Exact()));
    }

    [Fact]
    public void Ranks_of_many_connections_or_on_a_large_sample_take_little_work()
    {
        var problem = ChanceSolverTests.AllPairs("nsfnet", 0.01m, 0.2m);
        var dimensioning = new SampleDimensioning(new SampleProblem(problem, Scenarios.Draw(problem, 20_000, seed: 1)));
        foreach (var count in new[] { 30, problem.Connections })
        {
            var work = 0L;
            Assert.Equal(count, dimensioning.Capacities([.. Enumerable.Range(0, count)], ref work)[^1]);
            Assert.InRange(work, 1, 30_000);
        }
    }

    [Fact]
    public void The_overflows_allowed_are_counted_on_the_decimals()
    {
        var problem = TinyChance.Problem(0, equalLoads: true);
        Assert.Equal(29, new SampleProblem(problem, Scenarios.Draw(problem, 100, 0), 0.29m).AllowedOverflows);
    }

    [Fact]
    public void The_verifier_counts_overflows()
    {
        var problem = new ChanceProblem(Network.Of("link", ("A", "B")), [new Demand(0, 1, 2)], 0.01m, 0.25m);
        var scenarios = Scenarios.Of(10, 2, (s, c) => s < 2 || c == 0);
        var design = new ChanceDesign([1, 0], [new RoutedDemand(0, new Route([0]), 2)]);
        Assert.True(SampleVerifier.Verify(new SampleProblem(problem, scenarios, 0.2m), design).IsValid);
        Assert.False(SampleVerifier.Verify(new SampleProblem(problem, scenarios, 0.19m), design).IsValid);
    }

    [Theory]
    [InlineData(0.01, 0, 10_592)]
    [InlineData(0.01, 0.005, 2_118_379)]
    [InlineData(1e-6, 0, 105_918_915)]
    public void Sample_sizes_are_those_of_table_3(double alpha, double gamma, double size) =>
        Assert.Equal(size, SampleSize.Sufficient((decimal)alpha, (decimal)gamma, arcs: 18));
}
