namespace BranchCut.Optical;

/// <summary>
/// Σ over the arcs that leave S of capacity ≥ ⌈what S needs⌉ (Magnanti, Mirchandani and Vachani, 1993). It checks every small set,
/// and on a network too large to list all sets it also moves single nodes in and out of tight sets, keeping those that it finds.
/// </summary>
/// <param name="needs">What each set needs.</param>
/// <param name="rows">The rows of a set.</param>
internal sealed class CutsetSeparator(CutsetNeeds needs, ICutsetRows rows) : ISeparator
{
    private const int MaxCuts = 100;
    private const int MaxSteps = 12;

    private readonly double[] capacity = new double[needs.Network.ArcCount];
    private readonly HashSet<NodeSet> listed = [];
    private List<CutsetNeed>? sets;

    /// <summary>For one integer variable an arc.</summary>
    public CutsetSeparator(CutsetNeeds needs, bool losesAnArc = false)
        : this(needs, new UnitCutsetRows(needs, losesAnArc))
    {
    }

    /// <summary>Whether the root gets a long search for sets. Otherwise it gets as little as any other node.</summary>
    public bool SearchesRoot { get; init; } = true;

    public void Separate(SeparationContext context)
    {
        sets ??= [.. needs.Small];
        rows.Read(context, capacity);
        var violated = sets.FindAll(IsViolated);
        context.Spend(1 + (sets.Count / 60));
        if (!needs.IsComplete && violated.Count < 10)
        {
            Search(context, starts: context.Depth == 0 && SearchesRoot ? 2 * needs.Network.Nodes.Count : 1, violated);
        }

        foreach (var set in violated.Count <= MaxCuts ? violated : violated.OrderBy(rows.Slack).Take(MaxCuts))
        {
            rows.Offer(context, set);
        }
    }

    private bool IsViolated(CutsetNeed set) => rows.Slack(set) < -1e-3;

    private void Search(SeparationContext context, int starts, List<CutsetNeed> violated)
    {
        for (var start = 0; start < starts && !context.IsStopping; start++)
        {
            var current = start % 2 == 0 && context.Depth == 0 ? sets![context.Random.Next(sets.Count)] : Contract(context.Random);
            KeepIfViolated(current, violated);
            var visited = new HashSet<NodeSet> { current.Cutset.Nodes };
            for (var step = 0; step < MaxSteps && TightestNeighbor(context, current, visited, violated) is { } next; step++)
            {
                visited.Add(next.Cutset.Nodes);
                current = next;
            }
        }
    }

    private void KeepIfViolated(CutsetNeed set, List<CutsetNeed> violated)
    {
        if (IsViolated(set) && !violated.Contains(set) && listed.Add(set.Cutset.Nodes))
        {
            sets!.Add(set);
            violated.Add(set);
        }
    }

    /// <summary>Merges nodes along arcs, those with much capacity first, until two parts are left: a cut of little capacity.</summary>
    private CutsetNeed Contract(Random random)
    {
        var network = needs.Network;
        var part = Enumerable.Range(0, network.Nodes.Count).ToArray();
        var parts = part.Length;
        foreach (var arc in Enumerable.Range(0, network.ArcCount).OrderBy(arc => random.NextDouble() / (capacity[arc] + 0.05)))
        {
            var from = part[network.Tail(arc)];
            var to = part[network.Head(arc)];
            if (from != to && parts-- > 2)
            {
                part.AsSpan().Replace(from, to);
            }
        }

        var chosen = part[random.Next(part.Length)];
        return needs.Of(NodeSet.Where(part.Length, node => part[node] == chosen));
    }

    private CutsetNeed? TightestNeighbor(SeparationContext context, CutsetNeed from, HashSet<NodeSet> visited, List<CutsetNeed> violated)
    {
        var network = needs.Network;
        CutsetNeed? best = null;
        foreach (var node in from.Cutset.Arcs.SelectMany(arc => new[] { network.Tail(arc), network.Head(arc) }).Distinct())
        {
            var nodes = from.Cutset.Nodes.Toggle(node);
            if (nodes.Count == 0 || nodes.Count == nodes.Universe || visited.Contains(nodes))
            {
                continue;
            }

            context.Spend(1 + (nodes.Universe / 8));
            var set = needs.Of(nodes);
            KeepIfViolated(set, violated);
            best = best is null || rows.Surplus(set) < rows.Surplus(best) ? set : best;
        }

        return best;
    }
}
