namespace BranchCut.Networks.Tests;

public class GnpyFormatTests
{
    private const string Elements = """
        {'uid': 'a', 'type': 'Roadm', 'metadata': {'location': {'city': 'Ulm', 'latitude': 48.4, 'longitude': 10}}},
        {'uid': 'b', 'type': 'Roadm', 'metadata': {'location': {'city': 'Bonn', 'latitude': 50.7, 'longitude': 7.1}}},
        {'uid': 'trx', 'type': 'Transceiver'},
        {'uid': 'amp', 'type': 'Edfa'},
        {'uid': 'east1', 'type': 'Fiber', 'params': {'length': 80, 'length_units': 'km'}},
        {'uid': 'east2', 'type': 'RamanFiber', 'params': {'length': 70500, 'length_units': 'm'}},
        {'uid': 'west', 'type': 'Fiber', 'params': {'length': 150.5, 'length_units': 'km'}}
        """;

    [Fact]
    public void Spans_add_up_and_opposite_lines_are_one_link()
    {
        var instance = ReadLines("trx a trx", "a east1 amp east2 b west a");
        Assert.Equal("Ulm-Bonn:150.5", instance.Links());
        Assert.Equal([new Position(10, 48.4, true), new Position(7.1, 50.7, true)], instance.Network.Nodes.Select(node => node.Position));
    }

    [Fact]
    public void A_transceiver_without_a_roadm_is_a_node()
    {
        var instance = ReadLines("trx east1 b", "a west");
        Assert.Equal("trx-b:80", instance.Links());
        instance.AssertNoted("dropped 2 fibers on no line between two nodes: \"east2\", \"west\"");
    }

    [Theory]
    [InlineData("a east1 amp east1", "lines split or join at \"east1\"")]
    [InlineData("a east3", "unknown element \"east3\"")]
    public void A_bad_line_is_refused(string line, string message) => AssertRefused(message, () => ReadLines(line));

    [Fact]
    public void An_unknown_type_is_refused() =>
        AssertRefused("the nearest is \"fiber\"", () => Read(Samples.Chain("gnpy.json", 1).Replace("Fiber", "Fibr"), "net.json"));

    private static Instance ReadLines(params string[] lines)
    {
        var connections = lines.Select(line => line.Split(' '))
            .SelectMany(uids => uids.Zip(uids.Skip(1), (from, to) => $"{{'from_node': '{from}', 'to_node': '{to}'}}"));
        return Read(Samples.Json($"{{'elements': [{Elements}], 'connections': [{string.Join(',', connections)}]}}"), "net.json");
    }
}
