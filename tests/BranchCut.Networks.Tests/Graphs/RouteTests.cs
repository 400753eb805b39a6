namespace BranchCut.Networks.Tests;

public class RouteTests
{
    [Fact]
    public void Routes_are_equal_by_their_arcs_in_order()
    {
        HashSet<Route> routes = [new Route([0, 2]), new Route(new List<int> { 0, 2 }), new Route([2, 0])];
        Assert.Equal(2, routes.Count);
    }

    [Fact]
    public void A_route_keeps_its_own_copy_of_the_arcs()
    {
        int[] arcs = [3, 1];
        var route = new Route(arcs);
        arcs[0] = 0;
        Assert.Equal([2, 1, 0], route.Nodes(Network.Of("line", ("A", "B"), ("B", "C"))));
        Assert.Equal(10, route.Cost([1, 2, 4, 8]));
    }
}
