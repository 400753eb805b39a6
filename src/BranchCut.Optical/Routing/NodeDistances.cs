namespace BranchCut.Optical;

/// <summary>The fewest hops and km between nodes, computed as they are asked for. Any thread may ask.</summary>
internal sealed class NodeDistances(Network network)
{
    private readonly double[]?[] hops = new double[network.Nodes.Count][];
    private readonly double[]?[] km = new double[network.Nodes.Count][];

    /// <summary>False if every path of the commodity over the arc is beyond its limits.</summary>
    public bool MayPass(Commodity commodity, int arc)
    {
        var (_, source, target, _) = commodity;
        var (tail, head) = (network.Tail(arc), network.Head(arc));
        var limits = commodity.Limits;
        return (limits.MaxHops is null || HopsFrom(source)[tail] + 1 + HopsFrom(target)[head] <= limits.MaxHops)
            && (limits.MaxLength is null
                || KmFrom(source)[tail] + network.Links[Network.LinkOf(arc)].Length + KmFrom(target)[head] <= limits.Reach * (1 + 1e-12));
    }

    public double Hops(int source, int target) => HopsFrom(source)[target];

    private double[] HopsFrom(int node) => hops[node] ??= From(node, [.. Enumerable.Repeat(1.0, network.ArcCount)]);

    private double[] KmFrom(int node) => km[node] ??= From(node, network.RequireLengths().ByArc());

    private double[] From(int node, double[] costs)
    {
        var distances = new double[network.Nodes.Count];
        new PathFinder(network).Distances(node, costs, distances);
        return distances;
    }
}
