namespace BranchCut.Experiments.Campaigns;

/// <summary>Lists such as <c>alpha = [0.1, 0.01]</c>. Each names an option of <c>solve</c>, and gives a case once for each value.</summary>
internal static class ValueLists
{
    private const int MostVariants = 100_000;

    /// <summary>A table's lists of values. Every other key must be one of its own.</summary>
    public static List<Entry> In(Entry table, params string[] ownKeys)
    {
        List<Entry> lists = [.. table.Children.Where(child => child.IsList && !ownKeys.Contains(child.Name))];
        if (table.Children.Except(lists).FirstOrDefault(child => !ownKeys.Contains(child.Name)) is { } stray)
        {
            throw stray.Bad($"is not known here; the choices are {string.Join(", ", ownKeys)}, and lists such as alpha = [0.1, 0.01]");
        }

        lists.ForEach(list => CampaignFile.ForbidOwnOptions(list, [OptionOf(list)]));
        return lists;
    }

    /// <summary>The case once for each combination of the values, or as it is if there are no lists.</summary>
    public static List<CaseEntry> Expand(CaseEntry one, IReadOnlyList<Entry> lists)
    {
        List<CaseEntry> cases = [one];
        foreach (var list in lists)
        {
            var values = Values(list, one);
            cases = (long)cases.Count * values.Count <= MostVariants
                ? [.. cases.SelectMany(_ => values, (partial, value) => partial.With(value))]
                : throw list.Bad($"makes more than {MostVariants} cases of {Wording.Quote(one.Name)}");
        }

        return cases;
    }

    private static string OptionOf(Entry list) => $"--{list.Name}";

    private static List<Parameter> Values(Entry list, CaseEntry one)
    {
        if (Words.FindOption(one.Arguments, OptionOf(list)) is { } option)
        {
            throw list.Bad($"is a list, but the case {Wording.Quote(one.Name)} has {option} already");
        }

        if (one.Known is not null)
        {
            throw list.Bad($"makes several cases of {Wording.Quote(one.Name)}, so one best-known value cannot hold for them");
        }

        List<Parameter> values = [.. list.List.Select(item => new Parameter(list.Name, item.Word))];
        return values.CountBy(value => value.Value).Where(count => count.Value > 1).ToList() is [var twice, ..]
            ? throw list.Bad($"has {twice.Key} twice")
            : values;
    }
}
