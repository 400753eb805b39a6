namespace BranchCut.Optical.Tests;

public class CapacityVerifierTests
{
    // A triangle whose first link alone is bought. It carries 6 forward and 7 backward.
    private static readonly Network Triangle = RandomNetworks.Ring(new Random(0), nodes: 3, chords: 0);
    private static readonly Demand[] Demands = [new(0, 1, 6), new(1, 0, 7)];
    private static readonly CapacityRoute[] Routes = [new(0, new Route([0]), 6), new(1, new Route([1]), 7)];
    private static readonly LinkOffer Offer = new([new CapacityModule(10, 100)]) { SetupCost = 20, RoutingCost = 1 };

    [Theory]
    [InlineData(LinkSharing.EachDirection, 1, 127)]
    [InlineData(LinkSharing.Together, 2, 233)]
    public void The_cost_is_that_of_the_modules_the_setup_and_the_load(LinkSharing sharing, int modules, double cost) =>
        Assert.Equal(cost, Verify(sharing, Offer, modules, Routes).RequireValid());

    [Fact]
    public void Shared_directions_must_fit_together() => AssertFault("carries 13", Verify(LinkSharing.Together, Offer, 1, Routes));

    [Fact]
    public void A_directed_link_carries_nothing_backward() =>
        AssertFault("against its direction", Verify(LinkSharing.ForwardOnly, Offer, 2, Routes));

    [Fact]
    public void A_list_allows_one_module() =>
        AssertFault("one module only", Verify(LinkSharing.Together, Offer with { IsOneOfList = true }, 2, Routes));

    [Fact]
    public void A_link_keeps_its_limit() =>
        AssertFault("above its limit", Verify(LinkSharing.Together, Offer with { MaxCapacity = 15 }, 2, Routes));

    [Fact]
    public void Every_demand_is_carried_in_full() =>
        AssertFault("carry 5, not 7", Verify(LinkSharing.Together, Offer, 2, [Routes[0], Routes[1] with { Amount = 5 }]));

    private static Verdict Verify(LinkSharing sharing, LinkOffer offer, int modules, CapacityRoute[] routes)
    {
        var problem = new CapacityProblem("triangle", Triangle, Demands, [offer, offer, offer], sharing);
        return CapacityVerifier.Verify(problem, new CapacityDesign([[modules], [0], [0]], routes));
    }

    private static void AssertFault(string text, Verdict verdict) => Assert.Contains(text, Assert.Single(verdict.Faults));
}
