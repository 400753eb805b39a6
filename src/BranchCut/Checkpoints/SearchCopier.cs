namespace BranchCut;

/// <summary>
/// Gathers nodes of saved searches of one model into a new one, with just the rows, scopes and starts that they need.
/// Each search has numbered its priced columns in its own order, so they are matched by their keys.
/// </summary>
internal sealed class SearchCopier
{
    private readonly Numbering<SavedColumn, SavedColumn> columns = new(
        column => column, EqualityComparer<SavedColumn>.Create((a, b) => a!.Key == b!.Key, column => column.Key.GetHashCode()));

    private readonly Numbering<SavedRow, SavedRow> rows;
    private readonly Numbering<SavedScope, SavedScope> scopes;
    private readonly Numbering<SavedLp, SavedLp> lps;
    private readonly Numbering<StoredValue, StoredValue> warmStarts = new(start => start, ReferenceEqualityComparer.Instance);
    private readonly List<SavedNode> open = [];
    private readonly SavedSearch first;
    private SavedSearch source;
    private int[] indexOf = [];

    /// <param name="first">The search whose root and cuts are taken. Its columns keep their places.</param>
    public SearchCopier(SavedSearch first)
    {
        rows = new(Copy, ReferenceEqualityComparer.Instance);
        scopes = new(Copy, ReferenceEqualityComparer.Instance);
        lps = new(Copy, ReferenceEqualityComparer.Instance);
        source = first;
        ReadFrom(first);
        this.first = first with { Cuts = CopyRows(first.Cuts) };
    }

    /// <summary>Makes this the search that all which follows is copied from.</summary>
    public void ReadFrom(SavedSearch search)
    {
        source = search;
        indexOf =
        [
            .. Enumerable.Range(0, search.ModelVariables),
            .. search.Columns.Select(column => search.ModelVariables + columns.Add(column)),
        ];
    }

    public void Add(SavedNode node) => open.Add(node with
    {
        Scope = node.Scope is { } scope ? scopes.AddWithAncestors(source.Scopes[scope], ParentOf) : null,
        Changes = Copy(node.Changes),
        Rows = CopyRows(node.Rows),
        Origin = node.Origin is { } origin ? origin with { Index = indexOf[origin.Index] } : null,
        Lp = node.Lp is { } lp ? lps.Add(source.Lps[lp]) : null,
        WarmStarts = source.Relaxators.SequenceEqual(first.Relaxators) ? Array.ConvertAll(node.WarmStarts, CopyWarmStart) : [],
    });

    public SavedSolution Copy(SavedSolution solution) => solution with { Indices = CopyIndices(solution.Indices) };

    public SavedRate Copy(SavedRate rate) => rate with { Index = indexOf[rate.Index] };

    /// <summary>The first search, with the gathered nodes in place of its own. They keep their order of creation.</summary>
    public SavedSearch Finish() => first with
    {
        Columns = columns.ToArray(),
        Open = [.. open.OrderBy(node => node.Number).Select((node, rank) => node with { Number = rank + 1 })],
        Scopes = scopes.ToArray(),
        Rows = rows.ToArray(),
        Lps = lps.ToArray(),
        WarmStarts = warmStarts.ToArray(),
    };

    private SavedScope? ParentOf(SavedScope scope) => scope.Parent is { } parent ? source.Scopes[parent] : null;

    private SavedScope Copy(SavedScope scope) =>
        scope with { Parent = ParentOf(scope) is { } parent ? scopes.Add(parent) : null, Changes = Copy(scope.Changes) };

    private SavedRow Copy(SavedRow row) => row with { Indices = CopyIndices(row.Indices) };

    private SavedLp Copy(SavedLp lp) =>
        lp with { Rows = CopyRows(lp.Rows), ColumnStatuses = lp.ColumnStatuses is { } statuses ? CopyStatuses(statuses) : null };

    private BoundChange[] Copy(BoundChange[] changes) => Array.ConvertAll(changes, change => change with { Index = indexOf[change.Index] });

    private int[] CopyIndices(int[] indices) => Array.ConvertAll(indices, index => indexOf[index]);

    private int[] CopyRows(int[] positions) => Array.ConvertAll(positions, position => rows.Add(source.Rows[position]));

    private int? CopyWarmStart(int? position) => position is { } known ? warmStarts.Add(source.WarmStarts[known]) : null;

    // The columns of other searches rest at zero.
    private byte[] CopyStatuses(byte[] statuses)
    {
        var copy = new byte[indexOf.Append(-1).Max() + 1];
        Array.Fill(copy, (byte)ILpSolver.AtLower);
        for (var column = 0; column < statuses.Length; column++)
        {
            copy[indexOf[column]] = statuses[column];
        }

        return copy;
    }
}
