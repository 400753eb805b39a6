namespace BranchCut.Optical.Tests;

public class RwaSolverTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(36);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryFormulationAgreesWithEnumeration(int seed)
    {
        var problem = Tiny(seed);
        var optimum = Enumerate(problem);
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact(threads: 1 + (seed % 2))));
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact(heuristics: false)));
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact("paper", heuristics: false)));
        Assert.Equal(optimum, Runs.PeerOptimum(RwaSolver.CreateSolver(problem, "paper").Model)!.Value, 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NoBoundExceedsTheOptimum(int seed)
    {
        var problem = Tiny(seed);
        var optimum = Enumerate(problem);
        var run = Started(problem);
        var metric = new MetricBound(run.Space);
        metric.Improve();
        new WavelengthPricer(run).Generate(1_000_000);
        var loads = LayeredFormulation.OnLoads(run.Space, 0, run.Objective).Solver.Solve().Bound!.Value;
        double[] bounds = [CutBound.Compute(run.Space, 1000, out _), metric.Bound, run.Bound, loads];
        Assert.All(bounds, bound => Assert.InRange(RwaRun.RoundUp(bound), 0, optimum));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ThePapersMethodsEncloseTheOptimum(int seed)
    {
        var problem = Tiny(seed);
        var optimum = Enumerate(problem);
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
        var run = Started(problem);
        new WavelengthPricer(run).Generate(1_000_000);
        Assert.Equal(byLoads, LayeredFormulation.OnLoads(run.Space, 0, 5).Solver.Solve().Objective);
        Assert.Equal(optimum, run.Bound);
        Assert.Equal(SolveStatus.Infeasible, LayeredFormulation.OnWavelengths(run.Space, 2, 0, optimum - 1).Solver.Solve().Status);
        Runs.AssertOptimal(optimum, RwaSolver.Solve(problem, Runs.Exact()));
    }

    [Fact]
    public void ThePerturbationDecidesBetweenEqualPaths()
    {
        var space = new RouteSpace(new RwaProblem(RandomNetworks.Ring(new Random(0), 4, 0), [new Demand(0, 2, 1)]), 2);
        int Choices(RwaMethod method) => Enumerable.Range(1, 20)
            .Select(seed => new LightpathProgram(space, method, 8, [], seed))
            .Select(program => program.Read(program.Solver.Solve().Solution!)[0].Placement)
            .Distinct()
            .Count();
        Assert.Equal(1, Choices(RwaMethod.LpPiecewise));
        Assert.InRange(Choices(RwaMethod.LpPiecewisePerturbed), 6, 16);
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

    private static RwaRun Started(RwaProblem problem)
    {
        var run = new RwaRun(problem, Runs.Exact(), CancellationToken.None);
        var shortest = run.Space.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount));
        run.Offer(shortest.Select((c, w) => new Placement(c, run.Space.Shortest[c], w)), "one each");
        return run;
    }

    private static RwaProblem Tiny(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 5, random.Next(2), () => 1 + random.NextDouble());
        var demands = RandomNetworks.Demands(random, network, 6, () => 1 + (random.Next(3) / 2));
        return new RwaProblem(network, demands, seed % 4 < 2 ? null : 1 + (seed % 2), seed % 3 == 0 ? null : seed % 3);
    }

    private static int Enumerate(RwaProblem problem)
    {
        var network = problem.Network;
        int[] Masks(Demand demand) =>
        [
            .. RandomNetworks.SimplePaths(network, demand.Source, demand.Target)
                .OrderBy(route => route.Arcs.ToArray().Sum(arc => network.Links[Network.LinkOf(arc)].Length))
                .Take(problem.Paths ?? int.MaxValue)
                .Select(route => route.Arcs.ToArray().Sum(arc => 1 << arc)),
        ];
        var paths = problem.Demands.SelectMany(demand => Enumerable.Repeat(Masks(demand), (int)demand.Value)).ToList();
        bool Fits(int next, int[] used, int mayBlock) =>
            next == paths.Count
            || Enumerable.Range(0, used.Length).DistinctBy(w => used[w]).Any(w => paths[next].Any(path =>
                (used[w] & path) == 0 && Fits(next + 1, [.. used[..w], used[w] | path, .. used[(w + 1)..]], mayBlock)))
            || (mayBlock > 0 && Fits(next + 1, used, mayBlock - 1));
        return Enumerable.Range(0, paths.Count + 1)
            .First(n => problem.Wavelengths is { } w ? Fits(0, new int[w], n) : Fits(0, new int[n], 0));
    }
}
