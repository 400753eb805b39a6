namespace BranchCut.Networks.Tests;

public class DemandsTests
{
    [Fact]
    public void All_pairs_go_by_source_and_then_target()
    {
        var network = Network.Of("line", ("A", "B"), ("B", "C"));
        Assert.Equal("A>B=1 A>C=1 B>A=1 B>C=1 C>A=1 C>B=1", new Instance(network, Demands.AllPairs(network), []).Traffic());
    }

    [Fact]
    public void Too_many_pairs_are_refused() =>
        AssertRefused("limit of 2000000 demands", () => Demands.AllPairs(Read(Samples.Chain("csv", 1500)).Network));
}
