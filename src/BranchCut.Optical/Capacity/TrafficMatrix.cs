using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>The commodities' units by their ends, so that what crosses a cut is summed from its smaller side alone.</summary>
internal sealed class TrafficMatrix(Network network, IReadOnlyList<Commodity> commodities)
{
    private readonly Partner[][] targets = Group(network, commodities, own => own.Source, own => own.Target);
    private readonly Partner[][] sources = Group(network, commodities, own => own.Target, own => own.Source);

    /// <summary>The units that start in the set and end outside.</summary>
    public long Leaving(NodeSet nodes) => IsSmall(nodes) ? Across(nodes, side: true, targets) : Across(nodes, side: false, sources);

    /// <summary>The units that have just one end in the set.</summary>
    public long Crossing(NodeSet nodes) => Across(nodes, IsSmall(nodes), targets) + Across(nodes, IsSmall(nodes), sources);

    private static bool IsSmall(NodeSet nodes) => 2 * nodes.Count <= nodes.Universe;

    private static Partner[][] Group(Network network, IReadOnlyList<Commodity> all, Func<Commodity, int> near, Func<Commodity, int> far)
    {
        var byNode = all.ToLookup(near, commodity => new Partner(far(commodity), commodity.Amount));
        return [.. network.Nodes.Select(node => byNode[node.Index].ToArray())];
    }

    /// <summary>The units between the nodes on one side of a cut and their partners on the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long Across(NodeSet nodes, bool side, Partner[][] partners)
    {
        var units = 0L;
        for (var node = 0; node < partners.Length; node++)
        {
            foreach (var partner in nodes.Contains(node) == side ? partners[node] : [])
            {
                units += (nodes.Contains(partner.Node) == side ? 0 : 1) * partner.Units;
            }
        }

        return units;
    }

    private readonly record struct Partner(int Node, int Units);
}
