namespace BranchCut.Optical;

/// <summary>A node set and the arcs that leave it.</summary>
internal sealed record Cutset(NodeSet Nodes, int[] Arcs)
{
    public static Cutset Of(Network network, NodeSet nodes) => new(nodes, nodes.ArcsOut(network));
}

/// <summary>The node sets that are always worth checking.</summary>
internal static class Cutsets
{
    /// <summary>
    /// The connected node sets whose complement is connected too, smallest first, up to half the network; any other cut is a sum
    /// of such cuts. Where connected sets of the next size would exceed the limit, the list stops and is not complete.
    /// </summary>
    public static List<Cutset> Small(Network network, int limit, out bool isComplete)
    {
        var count = network.Nodes.Count;
        var cutsets = new List<Cutset>();
        var level = Enumerable.Range(0, count).Select(NodeSet.Empty(count).Toggle).ToList();
        for (var size = 1; 2 * size <= count; size++)
        {
            foreach (var set in level)
            {
                Deadline.Check();
                if (size == 1 || ((2 * size < count || set.Contains(0)) && IsComplementConnected(network, set)))
                {
                    cutsets.Add(Cutset.Of(network, set));
                }
            }

            limit -= level.Count;
            if (2 * (size + 1) <= count && !TryGrow(network, ref level, limit))
            {
                isComplete = false;
                return cutsets;
            }
        }

        isComplete = true;
        return cutsets;
    }

    private static bool TryGrow(Network network, ref List<NodeSet> level, int limit)
    {
        var seen = new HashSet<NodeSet>();
        var grown = new List<NodeSet>();
        for (var k = 0; k < level.Count && grown.Count <= limit; k++)
        {
            foreach (var arc in level[k].ArcsOut(network))
            {
                var set = level[k].Toggle(network.Head(arc));
                if (seen.Add(set))
                {
                    grown.Add(set);
                }
            }
        }

        level = grown;
        return grown.Count <= limit;
    }

    private static bool IsComplementConnected(Network network, NodeSet set)
    {
        var reached = new bool[set.Universe];
        var queue = new int[set.Universe];
        while (set.Contains(queue[0]))
        {
            queue[0]++;
        }

        reached[queue[0]] = true;
        var length = 1;
        for (var k = 0; k < length; k++)
        {
            foreach (var arc in network.ArcsOut(queue[k]))
            {
                var head = network.Head(arc);
                if (!reached[head] && !set.Contains(head))
                {
                    reached[head] = true;
                    queue[length++] = head;
                }
            }
        }

        return length == set.Universe - set.Count;
    }
}
