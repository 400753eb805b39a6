namespace BranchCut;

/// <summary>Turns a search into a <see cref="SavedSearch"/>, even while its workers run: what a node refers to never changes.</summary>
internal sealed class SearchWriter
{
    // These keep the file small. Nodes are written best first, and the rest go without what only saves time.
    private const long MostCutEntries = 1_000_000;
    private const long MostLpEntries = 30_000_000;
    private const long MostWarmStartLetters = 64_000_000;

    private readonly SharedSearch search;
    private readonly StoredTypes types;
    private readonly Numbering<Row, SavedRow> rows;
    private readonly Numbering<NodeScope, SavedScope> scopes;
    private readonly Numbering<WarmStart, SavedLp> lps;
    private readonly Numbering<StoredValue, StoredValue> warmStarts = new(stored => stored, ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, int?> warmStartOf = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<int, int?> lastWarmStart = [];
    private readonly Dictionary<IRowExtension, StoredValue?> extensions = new(ReferenceEqualityComparer.Instance);
    private long lpEntries;
    private long warmStartLetters;
    private int columnCount;

    public SearchWriter(SharedSearch search)
    {
        this.search = search;
        types = search.Solver.StoredTypes;
        rows = new(Save, ReferenceEqualityComparer.Instance);
        scopes = new(Save, ReferenceEqualityComparer.Instance);
        lps = new(Save, ReferenceEqualityComparer.Instance);
    }

    /// <summary>A search that has not begun, but knows a solution.</summary>
    public static SavedSearch Write(Solver solver, Solution solution)
    {
        var own = solver.Model.Variables.Count;
        var saved = Save(solution, solver.Model.IsMaximization ? -solution.Objective : solution.Objective);
        int[] priced = [.. saved.Indices.Where(index => index >= own)];
        return new SavedSearch
        {
            Model = solver.Fingerprint(),
            ModelVariables = own,
            Columns = Array.ConvertAll(priced, index => Save(solution.Variables[index].Column!, solver.StoredTypes)),
            Solution = saved with { Indices = [.. saved.Indices[..^priced.Length], .. Enumerable.Range(own, priced.Length)] },
            Open = [SavedNode.Root(double.NegativeInfinity)],
        };
    }

    /// <param name="work">The work of this search so far.</param>
    /// <param name="ended">A worker that has ended, so that what it alone has learned can be read.</param>
    public SavedSearch Write(long work, Worker? ended)
    {
        // The order matters: the nodes' bounds rest on an incumbent that is no better than this one, and both on these columns.
        var frontier = search.Open.Snapshot();
        var root = frontier.Nodes.Exists(node => node.Depth == 0) ? null : search.Root;
        var solution = search.Incumbent.Solution;
        var variables = search.Problem.Variables;
        columnCount = variables.Count;

        var earlier = search.Resumed?.Saved;
        var cuts = frontier.Nodes.Count == 0 ? [] : ended?.Pool.Rows() ?? root?.Cuts ?? [];
        var open = frontier.Nodes.Find(node => node.Depth == 0) is { } unsplit
            ? [SavedNode.Root(unsplit.Bound)]
            : frontier.Nodes.ConvertAll(Save);
        return new SavedSearch
        {
            Model = search.Fingerprint,
            ModelVariables = variables.ModelCount,
            Columns = [.. variables.First(columnCount).Skip(variables.ModelCount).Select(variable => Save(variable.Column!, types))],
            Solution = solution is null ? null : Save(solution, search.Problem.Sense * solution.Objective),
            Open = [.. open],
            Discarded = frontier.Discarded,
            Gap = Math.Max(search.Gap, earlier is { Discarded: < double.PositiveInfinity } ? earlier.Gap : 0),
            Part = earlier?.Part,
            Root = root is null ? null : new SavedRoot(root.Changes, root.Fixing),
            Cuts = SaveCuts(cuts),
            Scopes = scopes.ToArray(),
            Lps = lps.ToArray(),
            Rows = rows.ToArray(),
            Relaxators = [.. search.Solver.Relaxators.Choose(search.Options.Relaxators)],
            WarmStarts = warmStarts.ToArray(),
            Pseudocosts = [.. search.Pseudocosts.Save().Where(rate => rate.Index < columnCount)],
            SpreadRates = ended?.Brancher.Spread.Save() ?? earlier?.SpreadRates ?? [],
            RootLpBound = search.RootLpBound,
            RootBound = search.RootBound,
            Nodes = (earlier?.Nodes ?? 0) + search.Nodes,
            Work = (earlier?.Work ?? 0) + work,
        };
    }

    private static SavedColumn Save(Column column, StoredTypes types) => new(
        types.Write(column.Key),
        column.Cost,
        [.. column.Entries.Select(entry => entry.Constraint.Index)],
        [.. column.Entries.Select(entry => entry.Coefficient)],
        column.IsInteger,
        column.Upper);

    private static SavedSolution Save(Solution solution, double value)
    {
        int[] used = [.. Enumerable.Range(0, solution.Values.Length).Where(index => solution.Values[index] != 0)];
        return new SavedSolution(value, used, Array.ConvertAll(used, index => solution.Values[index]));
    }

    private SavedNode Save(SearchNode node) => new(node.Number, node.Depth, node.Bound, node.Estimate)
    {
        Scope = scopes.AddWithAncestors(node.Parent!, scope => scope.Parent),
        Changes = node.Branch.Changes,
        Rows = Array.ConvertAll(node.Branch.Rows, rows.Add),
        Origin = node.Branch.Origin,
        Lp = lps.Add(node.Start!),
        WarmStarts = [.. node.WarmStarts.Select(SaveWarmStart)],
    };

    private SavedScope Save(NodeScope scope) =>
        new(scope.Parent is null ? null : scopes.Add(scope.Parent), scope.Changes, scope.Objective, scope.HadLp);

    private SavedRow Save(Row row) => new(
        row.Indices.ToArray(),
        row.Coefficients.ToArray(),
        row.Lower,
        row.Upper,
        row.SideError,
        row.Extension is null ? null : Stored(row.Extension) ?? types.Write(row.Extension));

    // A branching row is part of what the node is. A cut can be found again.
    private SavedLp Save(WarmStart start)
    {
        var hasRoom = lpEntries < MostLpEntries;
        var kept = Array.FindAll(start.Rows, row => row.Role == RowRole.Branching || (hasRoom && CanSave(row.Row)));
        lpEntries += kept.Sum(row => rows.Contains(row.Row) ? 8L : 16L * row.Row.Indices.Length);
        var lp = new SavedLp(Array.ConvertAll(kept, row => rows.Add(row.Row)), Array.ConvertAll(kept, row => row.Role), null, null);
        if (!hasRoom || !start.HasBasis || kept.Length < start.Rows.Length)
        {
            return lp;
        }

        var rowCount = search.Problem.Constraints.Count + kept.Length;
        lpEntries += columnCount + rowCount;
        return lp with
        {
            ColumnStatuses = [.. Enumerable.Range(0, columnCount).Select(column => (byte)start.ColumnStatus(column))],
            RowStatuses = [.. Enumerable.Range(0, rowCount).Select(row => (byte)start.RowStatus(row))],
        };
    }

    // Once the room is used up, another node's start is still far better than none.
    private int? SaveWarmStart(object? start, int relaxator)
    {
        if (start is null)
        {
            return null;
        }

        if (!warmStartOf.ContainsKey(start) && warmStartLetters < MostWarmStartLetters)
        {
            var stored = types.TryWrite(start);
            warmStartLetters += stored?.Text.Length ?? 0;
            lastWarmStart[relaxator] = warmStartOf[start] = stored is null ? null : warmStarts.Add(stored);
        }

        return warmStartOf.GetValueOrDefault(start, lastWarmStart.GetValueOrDefault(relaxator));
    }

    private int[] SaveCuts(IReadOnlyList<Row> cuts)
    {
        var entries = 0L;
        var newest = cuts.Reverse().Where(CanSave).TakeWhile(cut => (entries += cut.Indices.Length) <= MostCutEntries);
        return [.. newest.Reverse().Select(rows.Add)];
    }

    private bool CanSave(Row row) => row.Extension is null || Stored(row.Extension) is not null;

    private StoredValue? Stored(IRowExtension extension) =>
        extensions.TryGetValue(extension, out var known) ? known : extensions[extension] = types.TryWrite(extension);
}
