namespace BranchCut.Optical.Tests;

public class RwaSolverTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(36);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryFormulationAgreesWithEnumeration(int seed)
    {
        var problem = TinyRwa.Problem(seed);
        var optimum = TinyRwa.Optimum(problem)!.Value;
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact(threads: 1 + (seed % 2))));
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact(heuristics: false)));
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact("paper", heuristics: false)));
        Assert.Equal(optimum, Runs.PeerOptimum(RwaSolver.CreateSolver(problem, "paper").Model)!.Value, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NoBoundExceedsTheOptimum(int seed)
    {
        var problem = TinyRwa.Problem(seed);
        var optimum = TinyRwa.Optimum(problem)!.Value;
        var stages = Started(problem);
        var metric = new MetricBound(stages.Space);
        metric.Improve();
        new WavelengthPricer(stages.Run, stages.Space).Generate(1_000_000);
        var loads = LayeredFormulation.OnLoads(stages.Space, 0, stages.Run.WholeObjective).Solver.Solve().Bound!.Value;
        double[] bounds = [CutBound.Compute(stages.Space, 1000, out _), metric.Bound, stages.Run.WholeBound, loads];
        Assert.All(bounds, bound => Assert.InRange(WholeBounds.RoundUp(bound), 0, optimum));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ThePapersMethodsEncloseTheOptimum(int seed)
    {
        var problem = TinyRwa.Problem(seed);
        var optimum = TinyRwa.Optimum(problem)!.Value;
        foreach (var method in Enum.GetValues<RwaMethod>())
        {
            var outcome = RwaSolver.SolveBy(method, problem, Runs.Exact()).Outcome;
            Assert.InRange(optimum, outcome.Bound!.Value, outcome.Objective!.Value);
            Assert.Equal(outcome.Bound == outcome.Objective, outcome.Status == SolveStatus.Optimal);
        }
    }

    // Five paths of two hops around a pentagon load each arc twice, but conflict in an odd cycle.
    [Theory]
    [InlineData(null, 2, 3)]
    [InlineData(2, 0, 1)]
    public void ContinuityCanCostMoreThanAnyLoad(int? wavelengths, int byLoads, int optimum)
    {
        var ring = RandomNetworks.Ring(new Random(0), 5, 0);
        var problem = new RwaProblem(ring, [.. Enumerable.Range(0, 5).Select(n => new Demand(n, (n + 2) % 5, 1))], wavelengths, 1);
        var stages = Started(problem);
        new WavelengthPricer(stages.Run, stages.Space).Generate(1_000_000);
        Assert.Equal(byLoads, LayeredFormulation.OnLoads(stages.Space, 0, 5).Solver.Solve().Objective);
        Assert.Equal(optimum, stages.Run.WholeBound);
        Assert.Equal(SolveStatus.Infeasible, LayeredFormulation.OnWavelengths(stages.Space, 2, 0, optimum - 1).Solver.Solve().Status);
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact()));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheHeuristicsFirstDesignIsASolutionOfEitherModel(int seed)
    {
        var problem = TinyRwa.Problem(seed);
        var space = new RouteSpace(problem, problem.Paths);
        var wavelengths = problem.Wavelengths ?? problem.Lightpaths;
        var options = new SolverOptions { Threads = 1, Heuristics = ["ejection"], NodeLimit = 1 };
        Assert.All(
            [LayeredFormulation.OnLoads(space, 0, wavelengths), LayeredFormulation.OnWavelengths(space, wavelengths)],
            model => Assert.True(model.Solver.Solve(options).Statistics.Plugins.Single(own => own.Name == "ejection").Incumbents > 0));
    }

    // The records are 28, 33 and 126. The last needs a balanced start on long paths with many ties.
    [SkippableTheory]
    [InlineData("minrwa-hard/Y.3_seed=1.net", "minrwa-hard/Y.3.20_seed=1.trf", 27)]
    [InlineData("minrwa/Z.8x13.net", "minrwa/Z.8x13.20.trf", 33)]
    [InlineData("minrwa-hard/Z.4x25.net", "minrwa-hard/Z.4x25.40.trf", 126)]
    public void PublicCasesAreProved(string network, string demands, int optimum)
    {
        var instance = InstanceReader.Read(Repository.PublicFile(network), Repository.PublicFile(demands));
        Runs.AssertOptimal(optimum, RwaSolver.Solve(new RwaProblem(instance.Network, instance.Demands), Runs.Exact()));
    }

    [Theory]
    [InlineData(0, "Two lightpaths")]
    [InlineData(-1, "no wavelength")]
    [InlineData(null, "not 2")]
    public void TheVerifierRejectsWrongDesigns(int? second, string fault)
    {
        var problem = new RwaProblem(Network.Of("link", ("A", "B")), [new Demand(0, 1, 2)]);
        var design = new RwaDesign([.. new[] { 0, second }.OfType<int>().Select(w => new RwaLightpath(0, new Route([0]), w))]);
        Assert.Contains(fault, RwaVerifier.Verify(problem, design).Faults[0], StringComparison.Ordinal);
    }

    private static RwaStages Started(RwaProblem problem)
    {
        var stages = new RwaStages(problem, Runs.Exact(), CancellationToken.None);
        var space = stages.Space;
        stages.Start();
        var shortest = space.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount));
        stages.Run.Offer(space, shortest.Select((c, w) => new Placement(c, space.Shortest[c], w)), "one each");
        return stages;
    }
}
