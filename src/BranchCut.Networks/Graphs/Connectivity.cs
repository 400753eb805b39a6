using QuikGraph.Collections;

namespace BranchCut.Networks;

/// <summary>Which nodes can reach each other, and which links they depend on.</summary>
public static class Connectivity
{
    /// <summary>Each node's component. Components are numbered from 0, in the order of their first nodes.</summary>
    public static int[] Components(Network network)
    {
        var sets = new ForestDisjointSet<Node>(network.Nodes.Count);
        foreach (var node in network.Nodes)
        {
            sets.MakeSet(node);
        }

        foreach (var link in network.Links)
        {
            sets.Union(network.Nodes[link.Source], network.Nodes[link.Target]);
        }

        var labelOfRoot = new Dictionary<int, int>();
        var labels = new int[network.Nodes.Count];
        foreach (var node in network.Nodes)
        {
            var root = sets.FindSet(node).Index;
            labelOfRoot.TryAdd(root, labelOfRoot.Count);
            labels[node.Index] = labelOfRoot[root];
        }

        return labels;
    }

    /// <summary>The indices of the links whose failure would split their component, in ascending order.</summary>
    public static IReadOnlyList<int> Bridges(Network network)
    {
        // Tarjan's low points, which QuikGraph lacks. The stack is explicit, since a chain of nodes can be deeper than the call stack.
        var count = network.Nodes.Count;
        var order = new int[count];
        var low = new int[count];
        var tried = new int[count];
        var path = new Stack<int>();
        var bridges = new List<int>();
        var visited = 0;
        for (var root = 0; root < count; root++)
        {
            if (order[root] == 0)
            {
                Explore(root);
            }
        }

        bridges.Sort();
        return bridges;

        void Explore(int node)
        {
            order[node] = low[node] = ++visited;
            while (true)
            {
                if (tried[node] < network.ArcsOut(node).Length)
                {
                    node = Advance(node, network.ArcsOut(node)[tried[node]++]);
                }
                else if (path.TryPop(out var arc))
                {
                    node = Retreat(node, arc);
                }
                else
                {
                    return;
                }
            }
        }

        int Advance(int node, int arc)
        {
            var head = network.Head(arc);
            if (order[head] == 0)
            {
                order[head] = low[head] = ++visited;
                path.Push(arc);
                return head;
            }

            if (path.Count == 0 || arc != Network.Reverse(path.Peek()))
            {
                low[node] = Math.Min(low[node], order[head]);
            }

            return node;
        }

        int Retreat(int node, int arc)
        {
            var parent = network.Tail(arc);
            low[parent] = Math.Min(low[parent], low[node]);
            if (low[node] > order[parent])
            {
                bridges.Add(Network.LinkOf(arc));
            }

            return parent;
        }
    }
}
