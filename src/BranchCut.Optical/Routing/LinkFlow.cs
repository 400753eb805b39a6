namespace BranchCut.Optical;

/// <summary>
/// Maximum flows over links that have one capacity for both directions (Edmonds and Karp). Separators call it for every demand
/// in every round, so it keeps its buffers, and each thread needs its own.
/// </summary>
internal sealed class LinkFlow(Network network)
{
    private const double Noise = 1e-11;

    private readonly double[] room = new double[network.ArcCount];
    private readonly int[] via = new int[network.Nodes.Count];
    private readonly int[] queue = new int[network.Nodes.Count];
    private readonly bool[] isReached = new bool[network.Nodes.Count];

    /// <summary>The arcs looked at so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Sends as much as possible, but no more than wanted, and returns the amount.</summary>
    public double Send(int source, int target, ReadOnlySpan<double> linkCapacities, double wanted)
    {
        for (var arc = 0; arc < room.Length; arc++)
        {
            room[arc] = linkCapacities[Network.LinkOf(arc)];
        }

        var sent = 0.0;
        while (sent < wanted - Noise && Search(source, target, backwards: false))
        {
            var amount = wanted - sent;
            for (var node = target; node != source; node = network.Tail(via[node]))
            {
                amount = Math.Min(amount, room[via[node]]);
            }

            for (var node = target; node != source; node = network.Tail(via[node]))
            {
                room[via[node]] -= amount;
                room[Network.Reverse(via[node])] += amount;
            }

            sent += amount;
        }

        return sent;
    }

    /// <summary>The last flow, by arc.</summary>
    public double[] Flow() => [.. room.Select((left, arc) => Math.Max(0, room[Network.Reverse(arc)] - left) / 2)];

    /// <summary>After a flow that fell short: the links of the minimum cut nearest to its source, or to its target.</summary>
    public List<int> MinimumCut(int source, int target, bool nearTarget)
    {
        Search(nearTarget ? target : source, nearTarget ? source : target, nearTarget);
        return [.. network.Links.Where(link => isReached[link.Source] != isReached[link.Target]).Select(link => link.Index)];
    }

    private bool Search(int from, int to, bool backwards)
    {
        Array.Clear(isReached);
        isReached[queue[0] = from] = true;
        var length = 1;
        for (var k = 0; k < length && !isReached[to]; k++)
        {
            foreach (var arc in network.ArcsOut(queue[k]))
            {
                var head = network.Head(arc);
                Steps++;
                if (!isReached[head] && room[backwards ? Network.Reverse(arc) : arc] > Noise)
                {
                    isReached[queue[length++] = head] = true;
                    via[head] = arc;
                }
            }
        }

        return isReached[to];
    }
}
