namespace BranchCut.Optical;

/// <summary>
/// The scenarios that can decide a capacity, equal ones merged into one with a weight. With k overflows allowed, a capacity is
/// the (k + 1)-th largest load, and a scenario that k + 1 others contain is never needed for that.
/// </summary>
internal sealed class ReducedSample
{
    // Comparing all pairs is quadratic, and in a larger sample it would cost more than it saves.
    private const int MaxComparedScenarios = 12_000;

    public ReducedSample(Scenarios scenarios, int allowedOverflows)
    {
        AllowedOverflows = allowedOverflows;
        var all = Transposed(scenarios.Rows, scenarios.Count);
        var distinct = Merge(all, scenarios.Count);
        var kept = distinct.Count <= MaxComparedScenarios ? DropDominated(Select(all, distinct), distinct) : distinct;
        Weights = [.. kept.Select(group => Math.Min(group.Weight, allowedOverflows + 1))];
        Words = Select(all, kept);
        Rows = Array.ConvertAll(scenarios.Rows, row => kept.Select(group => row[group.Scenario]).ToArray());
    }

    public int AllowedOverflows { get; }

    public int Count => Weights.Length;

    /// <summary>For how many of the sample's scenarios each one counts.</summary>
    public int[] Weights { get; }

    /// <summary>By connection, 1 in the scenarios where it is on.</summary>
    public byte[][] Rows { get; }

    /// <summary>The same as <see cref="ScenarioKernel.Excess"/> takes them.</summary>
    public ulong[][] Words { get; }

    /// <summary>The connections that are on in a scenario.</summary>
    public int[] On(int scenario) => [.. Enumerable.Range(0, Rows.Length).Where(c => Rows[c][scenario] != 0)];

    /// <summary>By connection, a row of bits in which each scenario stands as often as its weight says.</summary>
    public ulong[][] Bits()
    {
        int[] expanded = [.. Weights.SelectMany((weight, s) => Enumerable.Repeat(s, weight))];
        return Array.ConvertAll(Rows, row =>
        {
            var bits = new ulong[(expanded.Length + 63) / 64];
            ScenarioKernel.Pack(Array.ConvertAll(expanded, s => row[s]), bits);
            return bits;
        });
    }

    private static ulong[][] Transposed(byte[][] rows, int count)
    {
        var words = Enumerable.Range(0, (rows.Length + 63) / 64).Select(_ => new ulong[count]).ToArray();
        for (var c = 0; c < rows.Length; c++)
        {
            Deadline.Check();
            for (var s = 0; s < count; s++)
            {
                words[c >> 6][s] |= (ulong)rows[c][s] << c;
            }
        }

        return words;
    }

    private static ulong[][] Select(ulong[][] words, List<Group> groups) =>
        Array.ConvertAll(words, word => groups.Select(group => word[group.Scenario]).ToArray());

    /// <summary>The distinct scenarios, in an order in which any that contains another comes before it.</summary>
    private static List<Group> Merge(ulong[][] words, int count)
    {
        int Compare(int a, int b)
        {
            foreach (var word in words)
            {
                if (word[a] != word[b])
                {
                    return word[b].CompareTo(word[a]);
                }
            }

            return 0;
        }

        var order = Enumerable.Range(0, count).ToArray();
        SortInterruptibly(order, Compare);
        var groups = new List<Group>();
        foreach (var scenario in order)
        {
            if (groups is [.., var last] && Compare(last.Scenario, scenario) == 0)
            {
                groups[^1] = last with { Weight = last.Weight + 1 };
            }
            else
            {
                groups.Add(new Group(scenario, 1));
            }
        }

        return groups;
    }

    // One sort of millions of scenarios would outlast a time limit. This partitions as quicksort does, until the parts are small.
    private static void SortInterruptibly(Span<int> order, Comparison<int> compare)
    {
        const int quickToSort = 1 << 16;
        Deadline.Check();
        if (order.Length <= quickToSort)
        {
            order.Sort(compare);
            return;
        }

        var pivot = order[order.Length / 2];
        var before = 0;
        var after = order.Length;
        for (var k = 0; k < after;)
        {
            var side = compare(order[k], pivot);
            var place = side < 0 ? before++ : side > 0 ? --after : k;
            (order[k], order[place]) = (order[place], order[k]);
            k += side > 0 ? 0 : 1;
        }

        SortInterruptibly(order[..before], compare);
        SortInterruptibly(order[after..], compare);
    }

    private List<Group> DropDominated(ulong[][] words, List<Group> groups)
    {
        var kept = new List<Group>();
        var keptWeights = new int[groups.Count];
        var excess = new int[groups.Count];
        for (var s = 0; s < groups.Count; s++)
        {
            Deadline.Check();
            var earlier = excess.AsSpan(0, s);
            ScenarioKernel.Excess(words, s, earlier);
            var room = AllowedOverflows + 1;
            for (var from = 0; room > 0 && earlier[from..].IndexOf(0) is >= 0 and var next; from += next + 1)
            {
                room -= keptWeights[from + next];
            }

            if (room > 0)
            {
                keptWeights[s] = Math.Min(room, groups[s].Weight);
                kept.Add(groups[s] with { Weight = keptWeights[s] });
            }
        }

        return kept;
    }

    private sealed record Group(int Scenario, int Weight);
}
