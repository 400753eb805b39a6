namespace BranchCut.Networks.Tests;

public class NodeLinkFormatTests
{
    [Fact]
    public void TopoHub_gives_names_lengths_and_demands()
    {
        var instance = Read(Samples.Chain("json", 2), "net.json");
        Assert.Equal("N0-N1:5 N1-N2:5 N0>N1=2 N1>N2=2", $"{instance.Links()} {instance.Traffic()}");
    }

    [Theory]
    [InlineData("{'nodes': [{'id': 'A'}, {'id': 'B'}], 'links': [{'source': 0, 'target': 1, 'length_m': 500}]}", "A-B:0.5")]
    [InlineData("{'nodes': [{'id': [0, 0]}, {'id': [0, 1]}], 'edges': [{'source': [0, 0], 'target': [0, 1]}]}", "(0, 0)-(0, 1)")]
    [InlineData("{'nodes': [{'id': 1, 'pos': [0, 0]}, {'id': 2, 'pos': [1, 0]}], 'links': [{'source': 1, 'target': 2}]}", "1-2")]
    [InlineData("{'multigraph': true, 'nodes': [1, 2], 'links': [{'source': 1, 'target': 2}, {'source': 2, 'target': 1}]}", "1-2 2-1")]
    [InlineData("{'nodes': [1, 2], 'links': [{'src': 1, 'dst': 2, 'length': 3}, {'src': 2, 'dst': 1, 'length': 4}]}", "1-2:4")]
    public void Each_dialect_gives_its_links(string text, string links) => Assert.Equal(links, Read(Samples.Json(text), "net").Links());

    [Theory]
    [InlineData("{'nodes': [1, 2],\n'links': [{'source': 1}]}", ":2: a link or demand has no \"target\"")]
    [InlineData("{'nodes': [1, 2],\n'links': [{'source': 1, 'target': 0}]}", ":2: unknown node \"0\"")]
    [InlineData("{'nodes': [1,\n2 3]}", ":2: malformed or truncated JSON")]
    [InlineData("{'nodes': ['\\ud800']}", ":1: malformed or truncated JSON")]
    [InlineData("{'vertices': []}", ":1: the JSON has neither")]
    public void A_fault_is_given_with_its_line(string text, string message) =>
        AssertRefused(message, () => Read(Samples.Json(text), "net.json"));

    [Fact]
    public void Nesting_is_limited() => AssertRefused("limit of 64 levels", () => Read(new string('[', 1000), "net.json"));
}
