namespace BranchCut.Optical;

/// <summary>
/// Some links S of a node. A lightpath that passes the node on two of them takes a fiber of each, so one wavelength serves at most
/// ⌊Σ over S of fibers / 2⌋ such lightpaths: inequality (10). As an extension it tells which paths these are.
/// </summary>
internal sealed class TransitSet(Network network, int node, int[] links) : IRowExtension
{
    public int Node { get; } = node;

    public int[] Links { get; } = links;

    /// <summary>
    /// The sets that a problem constrains. Two links alone cannot conflict, and by Lemma 1 neither can all of a node's links
    /// if at least a fiber's worth of lightpaths end there.
    /// </summary>
    public static List<TransitSet> Of(ConflictProblem problem)
    {
        var sets = new List<TransitSet>();
        var network = problem.Network;
        foreach (var node in problem.Constraints == ConflictConstraints.None ? [] : network.Nodes.Select(node => node.Index))
        {
            Deadline.Check();
            int[] links = [.. network.ArcsOut(node).ToArray().Select(Network.LinkOf)];
            var ending = problem.Demands.Where(demand => demand.Source == node || demand.Target == node).Sum(demand => demand.Value);
            var proper = problem.Constraints == ConflictConstraints.Subsets
                ? Enumerable.Range(0, (1 << links.Length) - 1).Select(mask => links.Where((_, k) => ((mask >> k) & 1) == 1).ToArray())
                : [];
            var subsets = ending < problem.Wavelengths ? proper.Append(links) : proper;
            sets.AddRange(subsets.Where(subset => subset.Length >= 3).Select(subset => new TransitSet(network, node, subset)));
        }

        return sets;
    }

    /// <summary>The lightpaths that one wavelength can take through.</summary>
    public int Pairs(IReadOnlyList<int> fibers)
    {
        var sum = 0;
        foreach (var link in Links)
        {
            sum += fibers[link];
        }

        return sum / 2;
    }

    public bool Holds(int arcIn, int arcOut) => Links.Contains(Network.LinkOf(arcIn)) && Links.Contains(Network.LinkOf(arcOut));

    public bool IsPassedBy(Route route)
    {
        for (var hop = 1; hop < route.Hops; hop++)
        {
            if (network.Tail(route.Arcs[hop]) == Node)
            {
                return Holds(route.Arcs[hop - 1], route.Arcs[hop]);
            }
        }

        return false;
    }

    public double Coefficient(Column column) => IsPassedBy(((PathKey)column.Key).Route) ? 1 : 0;
}
