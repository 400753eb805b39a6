namespace BranchCut.Networks.Tests;

public class NetworkTests
{
    [Fact]
    public void Each_link_is_two_arcs_listed_in_the_order_of_links()
    {
        var network = Network.Of("star", ("A", "B"), ("C", "A"));
        Assert.Equal([0, 3], network.ArcsOut(0).ToArray());
        Assert.Equal([1, 2], network.ArcsIn(0).ToArray());
        Assert.Equal((2, 0, 1, 3), (network.Tail(2), network.Head(2), Network.LinkOf(2), Network.Reverse(2)));
        Assert.Equal(2, network.Find("C"));
        Assert.Null(network.Find("c"));
    }

    [Fact]
    public void Links_are_parallel_in_either_orientation()
    {
        Assert.False(Network.Of("line", ("A", "B"), ("B", "C")).HasParallelLinks);
        Assert.True(Network.Of("twice", ("A", "B"), ("B", "C"), ("B", "A")).HasParallelLinks);
    }

    [Fact]
    public void Missing_lengths_are_named_with_their_remedy()
    {
        Assert.Equal([5], Network.Of("n", ("A", "B", 5)).RequireLengths());
        AssertRefused("1 link: \"B\"-\"C\"; --default-length KM", Network.Of("n", ("A", "B", 5), ("B", "C", null)).RequireLengths);
    }

    [Theory]
    [InlineData("A", 0, 1, 1)]
    [InlineData(" ", 0, 1, 1)]
    [InlineData("B", 1, 1, 1)]
    [InlineData("B", 0, 0, 1)]
    [InlineData("B", 0, 2, 1)]
    [InlineData("B", 0, 1, -1)]
    [InlineData("B", 0, 1, double.NaN)]
    public void Invalid_parts_are_refused(string name, int index, int target, double length) =>
        Assert.Throws<ArgumentException>(() => new Network("n", [new(0, "A", null), new(1, name, null)], [new(index, 0, target, length)]));
}
