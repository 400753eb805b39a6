namespace BranchCut.Optical.Tests;

public class FractionalBoundTests
{
    public static TheoryData<int> Seeds => RandomNetworks.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_never_above_a_peers_optimum(int seed)
    {
        var problem = RandomLoading.Draw(seed, (LinkSharing)(seed % 3), seed % 4 == 0, seed % 2 == 0, seed % 5 == 0, seed % 7 == 0);
        var optimum = Runs.PeerOptimum(CapacitySolver.CreateSolver(problem, "arc-flow").Model);
        Assert.InRange(FractionalBound.Of(new Plant(problem, Reductions.On)), 0, optimum ?? double.PositiveInfinity);
    }

    // 20 units each way between A and C. They go by B, where a unit costs 1 + 2, and not directly, where it costs 4.
    [Theory]
    [InlineData(LinkSharing.Together, 0, 120)]
    [InlineData(LinkSharing.EachDirection, 0, 60)]
    [InlineData(LinkSharing.Together, 40, 40)]
    public void A_run_has_it_before_any_search(LinkSharing sharing, double installedFromBToC, double expected)
    {
        var network = Network.Of("triangle", ("A", "B"), ("B", "C"), ("A", "C"));
        LinkOffer[] offers =
        [
            new([new CapacityModule(5, 8), new CapacityModule(10, 10)]),
            new([new CapacityModule(10, 20)]) { Installed = installedFromBToC },
            new([new CapacityModule(10, 40)]),
        ];
        var problem = new CapacityProblem("triangle", network, [new Demand(0, 2, 20), new Demand(2, 0, 20)], offers, sharing);
        var outcome = CapacitySolver.Solve(problem, new RunSettings { Options = new SolverOptions { NodeLimit = 0 } });
        Assert.InRange(outcome.Bound!.Value, expected - 1e-3, expected);
    }
}
