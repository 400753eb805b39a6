namespace BranchCut;

/// <summary>Moves a worker's bounds and LP to a node.</summary>
internal sealed class NodeEntry(Worker worker)
{
    private readonly Domain domain = worker.Domain;
    private bool knowsRoot;
    private double fixedBelow = double.PositiveInfinity;

    /// <summary>Where the changes of the node in hand begin on the domain's trail.</summary>
    public int Mark { get; private set; }

    /// <summary>Sets the node's bounds. False if they alone show that it holds no better solution.</summary>
    /// <param name="node">The node.</param>
    /// <param name="isChild">Whether the worker has just solved its parent, whose bounds are then still in place.</param>
    public bool Enter(SearchNode node, bool isChild)
    {
        if (node.Depth == 0)
        {
            knowsRoot = true;
            return HasValues() && worker.Propagator.PropagateAll() && !Divisibility.Refutes(worker.Problem, domain);
        }

        if (!isChild && !Jump(node))
        {
            return false;
        }

        worker.Watch?.Enter(node.HoldsKnownSolution);
        Mark = domain.Mark;
        return Narrow(node.Branch);
    }

    /// <summary>Sets the entered node's LP. Right after its parent's LP, the rows and the factorization are in place.</summary>
    public void LoadLp(SearchNode node, bool isChild)
    {
        if (node.Start is { } start && !(isChild && node.FollowsLp))
        {
            worker.Relaxation.Matrix.Synchronize();
            worker.Relaxation.Basis.Load(start, worker.Pool);
        }

        AddRows(node.Branch);
    }

    /// <summary>Narrows the node in hand to a branch.</summary>
    public bool Apply(Branch branch)
    {
        if (!Narrow(branch))
        {
            return false;
        }

        AddRows(branch);
        return true;
    }

    private bool Narrow(Branch branch)
    {
        var mark = domain.Mark;
        return TightenAll(branch.Changes) && worker.Propagator.Propagate(mark);
    }

    private void AddRows(Branch branch)
    {
        if (branch.Rows.Length > 0)
        {
            worker.Relaxation.Matrix.Synchronize();
            worker.Relaxation.Matrix.Add(Array.ConvertAll(branch.Rows, row => new LpRow(row, RowRole.Branching)));
        }
    }

    private bool HasValues()
    {
        for (var j = 0; j < domain.Lower.Length; j++)
        {
            if (domain.Lower[j] > domain.Upper[j])
            {
                return false;
            }
        }

        return worker.Problem.Constraints.All(constraint => constraint.Row.Lower <= constraint.Row.Upper);
    }

    private bool Jump(SearchNode node)
    {
        domain.Backtrack(0);
        if (!TightenGlobally())
        {
            return false;
        }

        for (var scope = node.Parent; scope is not null; scope = scope.Parent)
        {
            if (!TightenAll(scope.Changes))
            {
                return false;
            }
        }

        return true;
    }

    private bool TightenGlobally()
    {
        var root = worker.Search.Root!;
        if (!knowsRoot)
        {
            knowsRoot = true;
            TightenAll(root.Changes);
            domain.Commit();
            foreach (var cut in root.Cuts)
            {
                worker.Pool.Adopt(cut);
            }
        }

        // A better incumbent lets the root's reduced costs fix more, for the whole tree.
        var threshold = worker.Search.Incumbent.ExactCutoff;
        if (threshold < fixedBelow && root.Fixing is not null)
        {
            worker.Watch?.Enter(holdsSolution: true);
            if (!root.Fixing.Apply(domain, threshold) || !worker.Propagator.Propagate(0))
            {
                return false;
            }

            fixedBelow = threshold;
            domain.Commit();
        }

        return true;
    }

    private bool TightenAll(BoundChange[] changes)
    {
        foreach (var change in changes)
        {
            if (!domain.Tighten(change))
            {
                return false;
            }
        }

        return true;
    }
}
