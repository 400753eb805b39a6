namespace BranchCut.Optical.Tests;

public class ChanceVerifierTests
{
    private static readonly Network Line = Network.Of("line", ("A", "B"), ("B", "C"));

    [Theory]
    [InlineData("0.01", 2, 1, true)]
    [InlineData("0.00999999999999999999", 2, 1, false)]
    [InlineData("0.000001", 6, 5, true)]
    [InlineData("0.000001", 6, 4, false)]
    [InlineData("0", 400, 399, false)]
    [InlineData("0", 400, 400, true)]
    public void Ties_are_settled_on_the_decimals(string alpha, int connections, int wavelengths, bool isValid)
    {
        var problem = new ChanceProblem(Line, [new Demand(0, 1, connections)], decimal.Parse(alpha, provider: null), 0.1m);
        var design = new ChanceDesign([wavelengths, 0, 0, 0], [new RoutedDemand(0, new Route([0]), connections)]);
        Assert.Equal(isValid, ChanceVerifier.Verify(problem, design).IsValid);
    }

    [Fact]
    public void Blocking_is_that_of_the_connections_on_the_arc()
    {
        var problem = new ChanceProblem(Line, [new Demand(0, 2, 1) { Load = 0.2m }, new Demand(1, 2, 1) { Load = 0.5m }], 0.25m);
        var design = new ChanceDesign([0, 0, 1, 0], [new RoutedDemand(0, new Route([0, 2]), 1), new RoutedDemand(1, new Route([2]), 1)]);
        Assert.Equal([0.2, 0, 0.1, 0], ChanceVerifier.BlockingProbabilities(problem, design), (a, b) => Math.Abs(a - b) < 1e-15);
    }

    [Theory]
    [InlineData(new[] { 0 }, 1, "ends at \"B\"")]
    [InlineData(new[] { 2 }, 1, "no simple path")]
    [InlineData(new[] { 0, 1, 0, 2 }, 1, "no simple path")]
    [InlineData(new[] { 0, 9 }, 1, "no simple path")]
    [InlineData(new[] { 0, 2 }, 2, "carry 2, not 1")]
    public void Wrong_routes_are_refused(int[] arcs, int amount, string fault)
    {
        var problem = new ChanceProblem(Line, [new Demand(0, 2, 1)], 0.01m, 0.5m);
        var verdict = ChanceVerifier.Verify(
            problem, new ChanceDesign([9, 9, 9, 9], [new RoutedDemand(0, new Route(arcs.AsSpan()), amount)]));
        Assert.Contains(fault, verdict.Faults[0], StringComparison.Ordinal);
    }
}
