namespace BranchCut.Networks;

/// <summary>
/// The rules for a file's links: self-loops are dropped, and A-B and B-A are the two directions of one link.
/// Where their lengths differ, they are one link only if the format calls them one-way. Undirected links with different keys never are.
/// </summary>
internal static class LinkMerger
{
    public static List<Link> Merge(Draft draft)
    {
        var entries = new List<Entry>(draft.Links.Count);
        var loops = new List<string>();
        foreach (var link in draft.Links)
        {
            var entry = new Entry(draft.IndexOf(link.Source, link.Origin), draft.IndexOf(link.Target, link.Origin), link);
            if (entry.Source == entry.Target)
            {
                loops.Add(Wording.Quote(draft.NodeNames[entry.Source]));
            }
            else
            {
                entries.Add(entry);
            }
        }

        // Equal lengths are paired first, so that parallel links each find their own other half.
        var equal = Pair(entries, byLength: true);
        if (draft.HasUndirectedLinks)
        {
            equal -= PartRarePairs(entries.FindAll(entry => !entry.Link.IsOneWay));
        }

        var unequal = Pair(entries.FindAll(entry => entry.Other is null && entry.Link.IsOneWay), byLength: false);
        var links = new List<Link>();
        var lone = 0;
        foreach (var entry in entries)
        {
            if (!entry.IsSecondHalf)
            {
                links.Add(new Link(links.Count, entry.Source, entry.Target, Longer(entry.Link.Length, entry.Other?.Link.Length)));
                lone += entry.Link.IsOneWay && entry.Other is null ? 1 : 0;
            }
        }

        draft.Notes.Add("dropped", loops, "self-loop");
        draft.Notes.Add("made", equal + unequal, "two-way link", $" of {2 * (equal + unequal)} one-way links in opposite directions");
        draft.Notes.Add("took the longer direction's length for", unequal, "link");
        draft.Notes.Add("added the missing direction of", lone, "one-way link");
        return links;
    }

    private static double? Longer(double? first, double? second) => first is null || second > first ? second : first;

    // A file that lists most undirected links once does not list directions, so its few opposite links are parallel ones.
    private static int PartRarePairs(List<Entry> undirected)
    {
        var paired = undirected.FindAll(entry => entry.Other is { Link.IsOneWay: false });
        if (2 * paired.Count > undirected.Count)
        {
            return 0;
        }

        foreach (var entry in paired)
        {
            entry.Other = null;
            entry.IsSecondHalf = false;
        }

        return paired.Count / 2;
    }

    private static int Pair(List<Entry> entries, bool byLength)
    {
        var waiting = new Dictionary<Direction, Queue<Entry>>();
        var pairs = 0;
        foreach (var entry in entries)
        {
            var length = byLength ? entry.Link.Length ?? -1 : 0;
            var key = entry.Link.IsOneWay ? null : entry.Link.Key;
            if (waiting.TryGetValue(new Direction(entry.Target, entry.Source, length, key), out var opposite) && opposite.Count > 0)
            {
                entry.Other = opposite.Dequeue();
                entry.Other.Other = entry;
                entry.IsSecondHalf = true;
                pairs++;
            }
            else
            {
                var direction = new Direction(entry.Source, entry.Target, length, key);
                waiting.TryAdd(direction, new Queue<Entry>(1));
                waiting[direction].Enqueue(entry);
            }
        }

        return pairs;
    }

    private sealed class Entry(int source, int target, DraftLink link)
    {
        public int Source => source;

        public int Target => target;

        public DraftLink Link => link;

        public Entry? Other { get; set; }

        public bool IsSecondHalf { get; set; }
    }

    // A class that compares its own fields: the runtime has dictionaries of classes precompiled, but no comparer of doubles.
    private sealed record Direction(int Source, int Target, double Length, string? Key)
    {
        public bool Equals(Direction? other) =>
            other is not null && Source == other.Source && Target == other.Target && Length == other.Length && Key == other.Key;

        public override int GetHashCode() =>
            Hashes.Combine(Hashes.Combine(Source, Target), Length.GetHashCode() ^ (Key?.GetHashCode(StringComparison.Ordinal) ?? 0));
    }
}
