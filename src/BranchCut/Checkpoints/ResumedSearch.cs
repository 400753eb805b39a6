namespace BranchCut;

/// <summary>A <see cref="SavedSearch"/> as the objects of a problem, to which it adds its columns.</summary>
internal sealed class ResumedSearch
{
    private readonly Problem problem;
    private readonly StoredTypes types;
    private readonly Row[] rows;
    private readonly List<NodeScope> scopes = [];
    private readonly List<WarmStart> lps = [];
    private readonly object[] warmStarts;

    private ResumedSearch(SavedSearch saved, SharedSearch search)
    {
        Saved = saved;
        problem = search.Problem;
        types = search.Solver.StoredTypes;
        Array.ForEach(saved.Columns, column => problem.AddColumn(Read(column, problem, types)));
        Require(problem.Variables.Count == saved.ModelVariables + saved.Columns.Length, "two of its columns have equal keys");
        Solution = SolutionOf(saved, problem, types);
        rows = Array.ConvertAll(saved.Rows, Read);
        Array.ForEach(saved.Scopes, scope => scopes.Add(Read(scope)));
        Array.ForEach(saved.Lps, lp => lps.Add(Read(lp)));
        var hasSameRelaxators = saved.Relaxators.SequenceEqual(search.Solver.Relaxators.Choose(search.Options.Relaxators));
        warmStarts = hasSameRelaxators ? Array.ConvertAll(saved.WarmStarts, types.Read) : [];
        Cuts = Array.ConvertAll(saved.Cuts, cut => rows[cut]);
        Root = saved.Root is { } root ? new RootResult(Checked(root.Changes), root.Fixing, Cuts) : null;
        Open = Array.ConvertAll(saved.Open, Read);
        Require(Root is null ? Open is [] or [{ Depth: 0 }] : Array.TrueForAll(Open, node => node.Depth > 0), "its root is out of place");
    }

    public SavedSearch Saved { get; }

    public double[]? Solution { get; }

    public RootResult? Root { get; }

    public Row[] Cuts { get; }

    public SearchNode[] Open { get; }

    /// <exception cref="SolverInputException">It was saved from another model.</exception>
    public static ResumedSearch Of(SavedSearch saved, SharedSearch search)
    {
        Require(saved.Model == search.Fingerprint, "it was made for a model with other variables, rows, costs or plug-ins");
        try
        {
            return new ResumedSearch(saved, search);
        }
        catch (Exception failure) when (failure is not (SolverInputException or OutOfMemoryException))
        {
            throw Unfit(failure.Message);
        }
    }

    /// <summary>The values of a saved solution. The columns that it uses are added, unless they are known.</summary>
    public static double[]? SolutionOf(SavedSearch saved, Problem problem, StoredTypes types)
    {
        if (saved.Solution is not { } solution)
        {
            return null;
        }

        var own = problem.Variables.ModelCount;
        var indices = Array.ConvertAll(
            solution.Indices, index => index < own ? index : problem.AddColumn(Read(saved.Columns[index - own], problem, types)).Index);
        var values = new double[problem.Variables.Count];
        foreach (var (index, value) in indices.Zip(solution.Values))
        {
            values[index] = value;
        }

        return values;
    }

    public static SolverInputException Unfit(string cause) => new($"the checkpoint does not fit the model: {cause}");

    private static void Require(bool condition, string cause)
    {
        if (!condition)
        {
            throw Unfit(cause);
        }
    }

    private static Column Read(SavedColumn column, Problem problem, StoredTypes types)
    {
        var entries = column.Constraints.Zip(column.Coefficients, (row, weight) => new ColumnEntry(problem.Constraints[row], weight));
        return new Column(types.Read(column.Key), column.Cost, entries) { IsInteger = column.IsInteger, Upper = column.Upper };
    }

    private Row Read(SavedRow saved)
    {
        var row = new Row(saved.Indices, saved.Coefficients, saved.Lower, saved.Upper);
        problem.RequireOwn(row);
        row = saved.Extension is { } extension ? row.Extend((IRowExtension)types.Read(extension)) : row;
        row.SideError = saved.SideError;
        return row;
    }

    private NodeScope Read(SavedScope scope) =>
        new(scope.Parent is { } parent ? scopes[parent] : null, Checked(scope.Changes), scope.Objective) { HadLp = scope.HadLp };

    // Neighbors in the list are often alike, and then share their memory.
    private WarmStart Read(SavedLp lp)
    {
        InheritedRow[] inherited = [.. lp.Rows.Zip(lp.Roles, (row, role) => new InheritedRow(rows[row], role))];
        return lp is { ColumnStatuses: { } columns, RowStatuses: { } slacks }
            ? new WarmStart(inherited, lps.LastOrDefault(), Array.ConvertAll(columns, Widen), Array.ConvertAll(slacks, Widen))
            : new WarmStart(inherited, lps.LastOrDefault());

        static int Widen(byte status) => status;
    }

    private SearchNode Read(SavedNode node)
    {
        var branch = new Branch(Checked(node.Changes), Array.ConvertAll(node.Rows, row => rows[row]), node.Origin);
        var scope = node.Depth == 0 ? null : scopes[node.Scope!.Value];
        return new SearchNode(scope, branch, node.Depth == 0 ? null : lps[node.Lp!.Value], node.Depth, node.Bound, node.Estimate)
        {
            Number = node.Number,
            WarmStarts = warmStarts is [] ? [] : Array.ConvertAll(node.WarmStarts, start => start is { } k ? warmStarts[k] : null),
        };
    }

    private BoundChange[] Checked(BoundChange[] changes)
    {
        Require(Array.TrueForAll(changes, change => (uint)change.Index < problem.Variables.Count), "it bounds an unknown variable");
        return changes;
    }
}
