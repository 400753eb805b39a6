using System.Numerics;

namespace BranchCut.Optical;

/// <summary>The paper's (9): at a node, the most by which the lightpaths through a subset of its links exceed what (10) allows.</summary>
internal static class TheoremOne
{
    // Subsets are enumerated. At a node with more links in transit, those of the busiest still give a valid bound.
    private const int MaxLinks = 20;

    public static List<NodeConflict> Conflicts(Network network, IReadOnlyList<int> fibers, int wavelengths, IEnumerable<Route> lightpaths)
    {
        var turns = network.Nodes.Select(_ => new List<Turn>()).ToArray();
        foreach (var (route, amount) in lightpaths.CountBy(route => route))
        {
            for (var hop = 1; hop < route.Hops; hop++)
            {
                turns[network.Tail(route.Arcs[hop])]
                    .Add(new Turn(Network.LinkOf(route.Arcs[hop - 1]), Network.LinkOf(route.Arcs[hop]), amount));
            }
        }

        return [.. turns.Select((atNode, node) => Worst(node, atNode, fibers, wavelengths)).Where(conflict => conflict.Conflicts > 0)];
    }

    private static NodeConflict Worst(int node, List<Turn> turns, IReadOnlyList<int> fibers, int wavelengths)
    {
        var links = turns.SelectMany(turn => new[] { turn.In, turn.Out }).CountBy(link => link)
            .OrderByDescending(link => link.Value).Take(MaxLinks).Select(link => link.Key).Order().ToList();
        var between = new long[links.Count, links.Count];
        foreach (var turn in turns.Where(turn => links.Contains(turn.In) && links.Contains(turn.Out)))
        {
            between[links.IndexOf(turn.In), links.IndexOf(turn.Out)] += turn.Amount;
            between[links.IndexOf(turn.Out), links.IndexOf(turn.In)] += turn.Amount;
        }

        // In Gray code order each subset differs from the last by one link.
        long transit = 0, fiberCount = 0, most = 0;
        int subset = 0, worst = 0;
        for (var step = 1; step < 1 << links.Count; step++)
        {
            var k = BitOperations.TrailingZeroCount(step);
            subset ^= 1 << k;
            var sign = ((subset >> k) & 1) == 1 ? 1 : -1;
            fiberCount += sign * fibers[links[k]];
            for (var other = 0; other < links.Count; other++)
            {
                transit += ((subset >> other) & 1) * sign * between[k, other];
            }

            var excess = transit - (wavelengths * (fiberCount / 2));
            (most, worst) = excess > most ? (excess, subset) : (most, worst);
        }

        return new NodeConflict(node, most, [.. links.Where((_, k) => ((worst >> k) & 1) == 1)]);
    }

    private sealed record Turn(int In, int Out, int Amount);
}
