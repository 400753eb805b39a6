namespace BranchCut.Networks.Tests;

public class MinRwaFormatTests
{
    [Fact]
    public void Arcs_become_links_and_every_numbered_node_exists()
    {
        var instance = Read("4 4\r\n0\t1\r\n1\t2\r\n1\t0\r\n2\t1\r\n", "g.net");
        Assert.Equal("0-1 1-2", instance.Links());
        Assert.Equal(4, instance.Network.Nodes.Count);
    }

    [Fact]
    public void Repeated_lightpaths_count() =>
        Assert.Equal("0>1=2 1>0=1", ReadDemands("3\n0 1\n1 0\n0 1\n", "d.trf", network: "source,target\n0,1\n").Traffic());

    [Theory]
    [InlineData("2 2\n0 1\n", ":1: the count is \"2\", but the file has 1 arc; is it truncated?")]
    [InlineData("2 1\n0 2\n", ":2: unknown node \"2\"")]
    [InlineData("2 1\n0\n1\n", ":2: expected two numbers")]
    [InlineData("2 1\n0 1 5\n", ":2: expected the end of the line, but found \"5\"")]
    [InlineData("*Vertices 2\n", ":1: the count \"*Vertices\" is not a whole number")]
    [InlineData("2000000000 0\n", ":1: more than the limit of 100000 nodes")]
    public void A_fault_is_given_with_its_line(string text, string message) => AssertRefused(message, () => Read(text, "g.net"));
}
