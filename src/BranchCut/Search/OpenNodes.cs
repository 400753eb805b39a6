namespace BranchCut;

/// <summary>The frontier of the tree, shared by the workers, and the bound that it proves.</summary>
internal sealed class OpenNodes
{
    private readonly object gate = new();
    private readonly SharedSearch search;
    private readonly Plugin<INodeSelector> selector;
    private readonly SortedSet<SearchNode> byPreference;
    private readonly SortedSet<SearchNode> byBound;
    private readonly double?[] inProgress;
    private readonly SearchNode?[] inHand;
    private double elsewhere = double.PositiveInfinity;
    private double discardedBound = double.PositiveInfinity;
    private long created;

    public OpenNodes(SharedSearch search, Plugin<INodeSelector> selector, int workers)
    {
        this.search = search;
        this.selector = selector;
        inProgress = new double?[workers];
        inHand = new SearchNode?[workers];
        byBound = new(Comparer<SearchNode>.Create((a, b) => OrElseByNumber(a.Bound.CompareTo(b.Bound), a, b)));
        byPreference = new(Comparer<SearchNode>.Create((a, b) => OrElseByNumber(selector.Instance.Compare(a, b), a, b)));

        // The first worker holds the root from the start.
        inProgress[0] = double.NegativeInfinity;
    }

    public int Count => byBound.Count;

    /// <summary>Whether no node is open or in progress.</summary>
    public bool IsExhausted
    {
        get
        {
            lock (gate)
            {
                return byBound.Count == 0 && Array.TrueForAll(inProgress, b => b is null);
            }
        }
    }

    /// <summary>No solution lies below this: in the nodes that are open, in progress, elsewhere, or discarded unbeaten.</summary>
    public double Bound
    {
        get
        {
            lock (gate)
            {
                var givenUp = Math.Min(discardedBound, elsewhere);
                return Math.Min(Math.Min(givenUp, LeastInProgress()), byBound.Min?.Bound ?? double.PositiveInfinity);
            }
        }
    }

    /// <summary>Waits for a node. Null when the search is over.</summary>
    public SearchNode? Take(int worker)
    {
        lock (gate)
        {
            while (!search.ShouldStop() && !IsExhausted)
            {
                if (byPreference.Min is { } node)
                {
                    Remove(node);
                    inProgress[worker] = node.Bound;
                    inHand[worker] = node;
                    return node;
                }

                Monitor.Wait(gate, millisecondsTimeout: 20);
            }

            return null;
        }
    }

    public void Raise(int worker, double bound)
    {
        lock (gate)
        {
            inProgress[worker] = bound;
        }
    }

    /// <summary>Replaces a worker's node by its children, and returns the child that the worker should go on with, if any.</summary>
    public SearchNode? Finish(int worker, IReadOnlyList<SearchNode> children)
    {
        lock (gate)
        {
            // Numbers fall along the list, so that a selector which prefers the newest takes the first child first.
            for (var k = children.Count - 1; k >= 0; k--)
            {
                children[k].Number = ++created;
            }

            var next = children.Count > 0 && Plunges(children[0]) ? children[0] : null;
            foreach (var child in children)
            {
                if (child != next)
                {
                    Add(child);
                }
            }

            inProgress[worker] = next?.Bound;
            inHand[worker] = next;
            Monitor.PulseAll(gate);
            return next;
        }
    }

    /// <summary>Puts a saved frontier in the place of the root. Returns the root, if that is still to be solved.</summary>
    public SearchNode? Restore(ResumedSearch resumed)
    {
        lock (gate)
        {
            var root = resumed.Open is [{ Depth: 0 } only] ? only : null;
            foreach (var node in root is null ? resumed.Open : [])
            {
                Add(node);
                created = Math.Max(created, node.Number);
            }

            Discard(resumed.Saved.Discarded);
            elsewhere = resumed.Saved.Part?.Elsewhere ?? elsewhere;
            inProgress[0] = root?.Bound;
            Prune();
            Monitor.PulseAll(gate);
            return root;
        }
    }

    /// <summary>All that is left to solve, best first. A node in progress is there whole, with the bound that it has reached.</summary>
    public Frontier Snapshot()
    {
        lock (gate)
        {
            var unfinished = inProgress.Index().Where(worker => worker.Item is not null)
                .Select(worker => (inHand[worker.Index] ?? SearchNode.Root()).WithBound(worker.Item!.Value));
            return new Frontier([.. unfinished, .. byBound], discardedBound);
        }
    }

    /// <summary>Remembers the bound of a part of the tree that is given up: within the gap, or beyond the LP's accuracy.</summary>
    public void Discard(double bound)
    {
        if (bound < search.Incumbent.ExactCutoff)
        {
            lock (gate)
            {
                discardedBound = Math.Min(discardedBound, bound);
            }
        }
    }

    /// <summary>Frees the nodes that a new incumbent has beaten.</summary>
    public void Prune()
    {
        lock (gate)
        {
            while (byBound.Max is { } worst && worst.Bound >= search.Incumbent.Cutoff)
            {
                Discard(worst.Bound);
                Remove(worst);
            }
        }
    }

    private static int OrElseByNumber(int order, SearchNode a, SearchNode b) => order != 0 ? order : b.Number.CompareTo(a.Number);

    private bool Plunges(SearchNode child)
    {
        var plunges = false;
        var bound = Math.Min(child.Bound, byBound.Min?.Bound ?? double.PositiveInfinity);
        var cutoff = search.Incumbent.Cutoff;
        selector.Call(child, (plugin, node) => plunges = plugin.Plunges(node, bound, cutoff));
        return plunges;
    }

    private double LeastInProgress()
    {
        var least = double.PositiveInfinity;
        foreach (var bound in inProgress)
        {
            least = Math.Min(least, bound ?? least);
        }

        return least;
    }

    private void Add(SearchNode node)
    {
        selector.Guard(node, (_, open) => byPreference.Add(open));
        byBound.Add(node);
    }

    private void Remove(SearchNode node)
    {
        selector.Guard(node, (_, open) =>
        {
            if (!byPreference.Remove(open))
            {
                throw new InvalidOperationException("Its order of the open nodes changed.");
            }
        });
        byBound.Remove(node);
    }
}

/// <summary>The nodes that are open or in progress at one moment, and the least bound that was given up before.</summary>
internal sealed record Frontier(List<SearchNode> Nodes, double Discarded);
