namespace BranchCut;

/// <summary>A list in which each source gets its entry once, when it is first asked for.</summary>
internal sealed class Numbering<TSource, TEntry>(Func<TSource, TEntry> create, IEqualityComparer<TSource>? comparer = null)
    where TSource : notnull
{
    private readonly Dictionary<TSource, int> positions = new(comparer);
    private readonly List<TEntry> entries = [];

    public bool Contains(TSource source) => positions.ContainsKey(source);

    public int Add(TSource source)
    {
        if (!positions.TryGetValue(source, out var position))
        {
            entries.Add(create(source));
            positions[source] = position = entries.Count - 1;
        }

        return position;
    }

    /// <summary>Adds the ancestors first, from the top down: a tree may be too deep for recursion.</summary>
    public int AddWithAncestors(TSource source, Func<TSource, TSource?> parentOf)
    {
        var missing = new Stack<TSource>();
        for (var next = source; next is not null && !Contains(next); next = parentOf(next))
        {
            missing.Push(next);
        }

        while (missing.TryPop(out var next))
        {
            Add(next);
        }

        return positions[source];
    }

    public TEntry[] ToArray() => [.. entries];
}
