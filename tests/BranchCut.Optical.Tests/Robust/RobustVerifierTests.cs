namespace BranchCut.Optical.Tests;

public class RobustVerifierTests
{
    private static readonly Network Triangle = Network.Of("triangle", ("A", "B", 401), ("B", "C", 80), ("A", "C", 800));
    private static readonly Route Direct = new([0]);
    private static readonly Route Detour = new([4, 3]);

    [Fact]
    public void The_bill_follows_from_the_worst_loads()
    {
        var problem = new RobustProblem(Triangle, [new Demand(0, 1, 300) { Deviation = 168 }], new IntervalUncertainty(0.5));
        var design = new RobustDesign([1, 1, 1], [2, 1, 1], [new RouteShare(0, Direct, 0.75), new RouteShare(0, Detour, 0.25)]);
        var bill = RobustVerifier.BillOf(problem, design);
        Assert.Equal([288, 96, 96], bill.Loads);
        Assert.Equal(new BillItem(5, 250_000), bill.Terminals);
        Assert.Equal(new BillItem(3, 240_000), bill.Regenerators);
        Assert.Equal(new BillItem(14, 7_000_000), bill.Amplifiers);
        Assert.Equal(7_490_000, RobustVerifier.Verify(problem, design).RequireValid());
    }

    [Theory]
    [InlineData(192.009, 1, 1, 1, null)]
    [InlineData(192.011, 1, 1, 1, "1 channels, too few")]
    [InlineData(192, 1, 2, 1, "2 channels, more than enough")]
    [InlineData(192, 2, 1, 1, "2 fibers, more than enough")]
    [InlineData(192, 1, 1, 0.9, "add up to 0.9")]
    [InlineData(192, 1, 1, -1, "negative share")]
    public void Capacities_must_be_the_fewest_that_carry_the_load(double value, int fibers, int channels, double share, string? fault)
    {
        var problem = new RobustProblem(Triangle, [new Demand(0, 1, (decimal)value)], Uncertainty.None);
        var faults = RobustVerifier.Verify(problem, new RobustDesign([fibers, 0, 0], [channels, 0, 0], [new RouteShare(0, Direct, share)]))
            .Faults;
        Assert.True(fault is null ? faults.Count == 0 : faults[0].Contains(fault, StringComparison.Ordinal), string.Join(' ', faults));
    }

    [Fact]
    public void Limits_on_paths_and_fibers_are_checked()
    {
        var design = new RobustDesign([0, 1, 1], [0, 1, 1], [new RouteShare(0, Detour, 1)]);
        Verdict Verify(Equipment? equipment, int? paths) =>
            RobustVerifier.Verify(new RobustProblem(Triangle, [new Demand(0, 1, 10)], Uncertainty.None, equipment, paths), design);
        Assert.True(Verify(null, 2).IsValid);
        Assert.Contains("shortest paths", Verify(null, 1).Faults[0], StringComparison.Ordinal);
        Assert.Contains("above its limit", Verify(new Equipment { MaxFibers = 0 }, null).Faults[0], StringComparison.Ordinal);
    }
}
