namespace BranchCut.Optical.Tests;

public class FiberFittingTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void EveryDesignIsValidAndTheLastCostsLittleMoreThanWithConversion(int seed)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, 8, 4);
        var demands = RandomNetworks.Demands(random, network, 20, () => random.Next(8) == 0 ? 40 : random.Next(1, 6));
        var problem = new ProtectionProblem(network, demands, 2 + seed, hasConversion: false, paths: seed % 3 == 0 ? 3 : null)
        {
            Limits = new RouteLimits { MaxHops = seed % 3 == 1 ? 7 : null },
        };
        var allowed = AllowedPairs.Of(problem, () => false);
        var converting = new DesignSearch(problem.WithConversion(), allowed, seed);
        converting.Run(() => false, 30_000);
        var fitting = new FiberFitting(problem, allowed, converting.Best!, seed);
        for (var turn = 0; turn < 40; turn++)
        {
            Assert.Equal(problem.CostOf(fitting.Best!), ProtectionVerifier.Verify(problem, fitting.Best!).RequireValid());
            fitting.Run(5000);
        }

        Assert.InRange(problem.CostOf(fitting.Best!), 0, 1 + (1.03 * fitting.Goal));
    }

    [Fact]
    public void SpareFibersAreTakenAway()
    {
        // Two requests fit in one fiber on each arc of their two paths, if they take different wavelengths.
        var problem = new ProtectionProblem(RandomNetworks.Ring(new Random(0), 3, 0), [new Demand(0, 1, 2)], 2, hasConversion: false);
        var start = problem.Design([new ProtectedRoute(0, new Route([0]), new Route([5, 3]), 2) { Wavelength = 0, BackupWavelength = 0 }]);
        var fitting = new FiberFitting(problem, null, start, seed: 1);
        Assert.Equal(6, problem.CostOf(fitting.Best!));
        for (var turn = 0; turn < 20; turn++)
        {
            fitting.Run(5000);
        }

        Assert.Equal(3, ProtectionVerifier.Verify(problem, fitting.Best!).RequireValid());
    }
}
