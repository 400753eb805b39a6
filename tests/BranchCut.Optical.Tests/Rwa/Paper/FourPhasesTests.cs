namespace BranchCut.Optical.Tests;

public class FourPhasesTests
{
    private static readonly Network Pentagon = RandomNetworks.Ring(new Random(0), 5, 0);

    [Fact]
    public void TwoLightpathsOnATriangleShareOneWavelength()
    {
        var triangle = Network.Of("triangle", ("A", "B"), ("B", "C"), ("A", "C"));
        var problem = new RwaProblem(triangle, [new Demand(0, 2, 2)], paths: 3);
        Assert.All(Enum.GetValues<RwaMethod>(), method => Runs.AssertOptimal(1, RwaSolver.SolveBy(method, problem, Runs.Exact()).Outcome));
    }

    // An odd cycle of conflicts has only half lightpaths on two wavelengths, so rounding fails there and a third is added.
    [Fact]
    public void RoundingThatFailsAddsAWavelength()
    {
        var problem = new RwaProblem(Pentagon, [.. Enumerable.Range(0, 5).Select(n => new Demand(n, (n + 2) % 5, 1))], paths: 1);
        var trial = RwaSolver.SolveBy(RwaMethod.LpPiecewisePerturbed, problem, Runs.Exact());
        Assert.Equal(3, trial.Outcome.Objective);
        Assert.True(trial.Metrics is { Attempts: 2, Roundings: > 0, IsIntegralAtOnce: false, KeptLpCost: false });
    }

    [Fact]
    public void ThePerturbationDecidesBetweenEqualPathsAndLeavesTheCost()
    {
        var space = new RouteSpace(new RwaProblem(RandomNetworks.Ring(new Random(0), 4, 0), [new Demand(0, 2, 1)]), 2);
        Placement Choice(RwaMethod method, int seed)
        {
            var program = new LightpathProgram(space, method, 8, [], seed);
            var solution = program.Solver.Solve().Solution!;
            Assert.Equal(2 * LightpathProgram.CostOf(1, 8, 1000), program.CostOf(solution), 1e-6);
            return program.Read(solution)[0].Placement;
        }

        int Choices(RwaMethod method) => Enumerable.Range(1, 20).Select(seed => Choice(method, seed)).Distinct().Count();
        Assert.Equal(1, Choices(RwaMethod.LpPiecewise));
        Assert.InRange(Choices(RwaMethod.LpPiecewisePerturbed), 6, 16);
    }

    [Fact]
    public void WithSpareWavelengthsPerturbedSolutionsAreIntegralAndCompacted()
    {
        var network = InstanceReader.Read("dt14").Network;
        RwaTrial Solve(int seed) => RwaSolver.SolveBy(
            RwaMethod.LpPiecewisePerturbed,
            new RwaProblem(network, RwaTraffic.Draw(network, 0.5, seed), paths: 3, pathChoice: PathChoice.Diverse),
            Runs.Exact(),
            spareWavelengths: 8);
        var trials = Enumerable.Range(1, 5).Select(Solve).ToList();
        Assert.InRange(trials.Count(trial => trial.Metrics.IsIntegralAtOnce), 4, 5);
        Assert.All(trials, trial => Assert.InRange(trial.Outcome.Design!.Wavelengths - trial.Outcome.Design.Loads(network).Max(), 0, 1));
    }

    [Fact]
    public void PerturbedFixingsSeldomNeedARounding()
    {
        // With one perturbation for all reduced LPs, each fixing would lead back to the same solution, and force a rounding.
        var network = InstanceReader.Read("dt14").Network;
        RwaMetrics Solve(int seed) => RwaSolver.SolveBy(
            RwaMethod.LpPiecewisePerturbed,
            new RwaProblem(network, RwaTraffic.Draw(network, 1, seed), paths: 3, pathChoice: PathChoice.Diverse),
            Runs.Exact()).Metrics;
        var runs = Enumerable.Range(1, 5).Select(Solve).ToList();
        Assert.Contains(runs, run => run.Fixings > 0);
        Assert.InRange(runs.Sum(run => run.Roundings), 0, 4);
    }
}
