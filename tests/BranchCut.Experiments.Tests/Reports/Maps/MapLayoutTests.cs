using BranchCut.Experiments.Documents;
using BranchCut.Experiments.Reports;

namespace BranchCut.Experiments.Tests;

public sealed class MapLayoutTests
{
    [Theory]
    [InlineData("ring9")]
    [InlineData("nsfnet22")]
    [InlineData("eurocore")]
    [InlineData("eon19")]
    [InlineData("germany17")]
    [InlineData("europe28")]
    public void A_network_without_coordinates_has_room_for_every_label(string name) => AssertLegible(InstanceReader.Read(name).Network);

    [SkippableFact]
    public void So_has_germany50() => AssertLegible(InstanceReader.Read(Repository.PublicFile("sndlib/germany50.txt")).Network);

    [Fact]
    public void Nodes_at_one_place_or_in_one_line_are_told_apart()
    {
        double[] east = [0, 0, 0, 5, 10];
        AssertLegible(Placed([.. east.Select(x => new Position(x, 50, true))], [new(0, 0, 4, null), new(1, 1, 3, null)]));
    }

    [Fact]
    public void North_is_up_and_the_Pacific_is_not_cut()
    {
        var network = Placed([new(140, 36, true), new(-158, 21, true), new(-122, 48, true)], [new(0, 0, 1, null), new(1, 1, 2, null)]);
        var places = MapLayout.Of(network, null).Places;

        Assert.Equal([0, 1, 2], places.Index().OrderBy(place => place.Item.X).Select(place => place.Index));
        Assert.Equal([2, 0, 1], places.Index().OrderBy(place => place.Item.Y).Select(place => place.Index));
    }

    [Fact]
    public void A_node_without_coordinates_lies_between_its_neighbors()
    {
        var network = Placed([new(0, 0, false), null, new(40, 30, false)], [new(0, 0, 1, null), new(1, 1, 2, null)]);
        var places = MapLayout.Of(network, null).Places;

        Assert.Equal(0.75, places[2].Y / places[2].X, 1e-6);
        Assert.Equal(0, (places[1] - (0.5 * places[2])).Length(), 1e-6);
    }

    [Fact]
    public void Parallel_links_and_separate_parts_are_told_apart() =>
        AssertLegible(Network.Of("parts", ("A", "B"), ("B", "A"), ("A", "B"), ("C", "D")));

    [Fact]
    public void A_ring_is_drawn_without_a_crossing_and_the_same_each_time()
    {
        var ring = InstanceReader.Read("ring9").Network;

        Assert.Equal(0, StressLayout.Crossings(ring, StressLayout.Of(ring)));
        Assert.Equal(StressLayout.Of(ring), StressLayout.Of(ring));
    }

    private static Network Placed(Position?[] positions, Link[] links) =>
        new("placed", positions.Select((position, index) => new Node(index, $"Node {index}", position)), links);

    private static void AssertLegible(Network network)
    {
        var layout = MapLayout.Of(network, [.. network.Links.Select(_ => new LinkCapacity(12, 34))]);
        List<Box> boxes = [.. layout.Names.Concat(layout.Capacities).OfType<Box>(), .. layout.Places.Select(at => Box.Around(at, 12, 12))];

        Assert.Equal((2 * network.Nodes.Count) + network.Links.Count, boxes.Count);
        Assert.All(boxes, box => Assert.Single(boxes, box.Overlaps));
        foreach (var link in network.Links)
        {
            var others = layout.Places.Where((_, node) => node != link.Source && node != link.Target);
            Assert.DoesNotContain(others, place => layout.Curves[link.Index].Trace().Any(point => (point - place).Length() < 10));
        }
    }
}
