namespace BranchCut;

/// <summary>
/// A search as plain data, in the terms of the minimized objective. It claims that every solution better than
/// <see cref="Solution"/> lies in an open node, or in another part, or costs at least <see cref="Discarded"/>. Bounds, fixings and
/// cuts hold only for such solutions, so the solution is never separated from them. Lists refer to each other by position.
/// </summary>
internal sealed record SavedSearch
{
    /// <summary>From <see cref="Solver.Fingerprint"/>.</summary>
    public required string Model { get; init; }

    /// <summary>The priced columns, in the order of their variables.</summary>
    public SavedColumn[] Columns { get; init; } = [];

    public SavedSolution? Solution { get; init; }

    public required SavedNode[] Open { get; init; }

    /// <summary>The least bound of the nodes that were given up without being beaten.</summary>
    public double Discarded { get; init; } = double.PositiveInfinity;

    /// <summary>The widest gap within which nodes were given up.</summary>
    public double Gap { get; init; }

    public SavedPart? Part { get; init; }

    /// <summary>Null until the root is split.</summary>
    public SavedRoot? Root { get; init; }

    public SavedScope[] Scopes { get; init; } = [];

    public SavedRow[] Rows { get; init; } = [];

    /// <summary>The rows that begin each worker's pool.</summary>
    public int[] Cuts { get; init; } = [];

    public SavedLp[] Lps { get; init; } = [];

    /// <summary>The names of the relaxators, in the order of each node's <see cref="SavedNode.WarmStarts"/>.</summary>
    public string[] Relaxators { get; init; } = [];

    public StoredValue[] WarmStarts { get; init; } = [];

    public SavedRate[] Pseudocosts { get; init; } = [];

    /// <summary>What <see cref="SpreadBranching"/> has learned.</summary>
    public SavedRate[] SpreadRates { get; init; } = [];

    public double? RootLpBound { get; init; }

    public double? RootBound { get; init; }

    public long Nodes { get; init; }

    public long Work { get; init; }

    public required int ModelVariables { get; init; }

    /// <summary>The least bound of the open nodes.</summary>
    public double OpenBound() => Open.Select(node => node.Bound).Append(double.PositiveInfinity).Min();

    /// <summary>The search begun again, with its solution, columns and bound. Its cuts may rest on what it has discarded.</summary>
    public SavedSearch AtRoot() => new()
    {
        Model = Model,
        ModelVariables = ModelVariables,
        Columns = Columns,
        Solution = Solution,
        Open = [SavedNode.Root(Math.Min(Discarded, OpenBound()))],
        Pseudocosts = Pseudocosts,
        SpreadRates = SpreadRates,
        Nodes = Nodes,
        Work = Work,
    };
}

/// <summary>An object of a type that was named to <see cref="Solver.Store"/>.</summary>
internal sealed record StoredValue(string Type, string Text);

internal sealed record SavedColumn(StoredValue Key, double Cost, int[] Constraints, double[] Coefficients, bool IsInteger, double Upper);

/// <summary>The values that are not zero.</summary>
internal sealed record SavedSolution(double Value, int[] Indices, double[] Values);

internal sealed record SavedRow(int[] Indices, double[] Coefficients, double Lower, double Upper, double SideError, StoredValue? Extension);

internal sealed record SavedRoot(BoundChange[] Changes, ReducedCostFixing? Fixing);

/// <summary>A <see cref="NodeScope"/>. Its parent comes before it.</summary>
internal sealed record SavedScope(int? Parent, BoundChange[] Changes, double Objective, bool HadLp);

/// <summary>A <see cref="WarmStart"/>. Without a basis it has no statuses.</summary>
internal sealed record SavedLp(int[] Rows, RowRole[] Roles, byte[]? ColumnStatuses, byte[]? RowStatuses);

internal sealed record SavedNode(long Number, int Depth, double Bound, double Estimate)
{
    public int? Scope { get; init; }

    public BoundChange[] Changes { get; init; } = [];

    public int[] Rows { get; init; } = [];

    public BranchOrigin? Origin { get; init; }

    public int? Lp { get; init; }

    public int?[] WarmStarts { get; init; } = [];

    public static SavedNode Root(double bound) => new(0, 0, bound, bound);
}

/// <summary>The recorded gains of branching on a variable in one direction.</summary>
internal sealed record SavedRate(int Index, bool IsUp, double Sum, double Count);

/// <summary>Which share of a tree this is.</summary>
/// <param name="Split">Tells one split from another.</param>
/// <param name="Index">Its place among the parts.</param>
/// <param name="Count">Their number.</param>
/// <param name="Elsewhere">The least bound that the other parts had. It stays in this part's, so that all its claims are true.</param>
internal sealed record SavedPart(string Split, int Index, int Count, double Elsewhere);
