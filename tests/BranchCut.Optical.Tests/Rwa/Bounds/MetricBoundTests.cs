namespace BranchCut.Optical.Tests;

public class MetricBoundTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(16);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void ItReachesTheLpOnAllPathsAndNeverExceedsIt(int seed)
    {
        var space = Draw(seed);
        var lp = LoadLp(space);
        var metric = new MetricBound(space);
        for (var epoch = 0; epoch < 200; epoch++)
        {
            metric.Improve();
            Assert.InRange(lp, metric.Bound - 1e-7, metric.Ceiling + 1e-7);
        }

        Assert.Equal(lp, metric.Bound, 0.02);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void TheGuideGivesEachLightpathAnAllowedPath(int seed)
    {
        var space = Draw(seed);
        var metric = new MetricBound(space);
        while (!metric.IsGuideFinal)
        {
            metric.Improve();
        }

        var commodities = space.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount));
        Assert.Equal(space.Lightpaths, metric.Guide!.Routes.Length);
        Assert.Equal(1, metric.Guide.Scarcities.Average(), 1e-9);
        Assert.All(
            commodities.Zip(metric.Guide.Routes),
            own => Assert.True(own.Second is null ? space.Wavelengths is not null : PathsOf(space, own.First).Contains(own.Second)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void NoCutProvesMoreThanTheLp(int seed) =>
        Assert.InRange(CutBound.Compute(Draw(seed), 10_000, out _), 0, LoadLp(Draw(seed)) + 1e-7);

    // Three nodes on either side send nine lightpaths each way over the two links of a cut.
    [Theory]
    [InlineData(null, 4.5)]
    [InlineData(4, 2)]
    public void ARingIsBoundedByItsMiddleCut(int? wavelengths, double bound)
    {
        var ring = RandomNetworks.Ring(new Random(0), 6, 0);
        var space = new RouteSpace(new RwaProblem(ring, Demands.AllPairs(ring), wavelengths), null);
        Assert.Equal(bound, CutBound.Compute(space, 10_000, out _));
    }

    private static RouteSpace Draw(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 7, 3);
        var demands = RandomNetworks.Demands(random, network, 25, () => random.Next(1, 5));
        return new RouteSpace(new RwaProblem(network, demands, seed % 2 == 0 ? null : 2 + (seed % 5)), seed % 4 < 2 ? null : 2);
    }

    private static Route[] PathsOf(RouteSpace space, int c) =>
        space.Candidates?[c] ?? [.. RandomNetworks.SimplePaths(space.Network, space.Commodities[c].Source, space.Commodities[c].Target)];

    private static double LoadLp(RouteSpace space)
    {
        var model = new Model("loads");
        var highest = model.AddContinuous(upper: space.Wavelengths ?? space.Lightpaths);
        var loads = Enumerable.Repeat(LinearExpression.Zero, space.Network.ArcCount).ToArray();
        var blocked = LinearExpression.Zero;
        foreach (var (c, commodity) in space.Commodities.Index())
        {
            LinearExpression unserved = commodity.Amount;
            foreach (var path in PathsOf(space, c))
            {
                var flow = model.AddContinuous(upper: commodity.Amount);
                unserved -= flow;
                Array.ForEach(path.Arcs.ToArray(), arc => loads[arc] += flow);
            }

            model.Add(space.Wavelengths is null ? unserved == 0 : unserved >= 0);
            blocked += unserved;
        }

        Array.ForEach(loads, load => model.Add(load <= highest));
        model.Minimize(space.Wavelengths is null ? highest : blocked);
        return new Solver(model).Solve(new SolverOptions { Threads = 1 }).Objective!.Value;
    }
}
