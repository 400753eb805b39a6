namespace BranchCut.Experiments.Campaigns;

/// <summary>A case of a campaign file.</summary>
/// <param name="Name">What tables call it.</param>
/// <param name="Arguments">Those of <c>branchcut solve</c>.</param>
/// <param name="Origin">Its line.</param>
internal sealed record CaseEntry(string Name, IReadOnlyList<string> Arguments, SourceLine Origin)
{
    public double? Gap { get; init; }

    public double? Seconds { get; init; }

    public KnownValue? Known { get; init; }

    /// <summary>Its values, if lists of values have made it.</summary>
    public Variant? Variant { get; init; }

    /// <summary>What a pattern may call it: its own name, or the one in the file.</summary>
    public string[] Names => [Name, Variant?.Family ?? Name];

    /// <summary>Whether the seed draws its scenarios, and so poses another problem, with another optimum.</summary>
    private bool IsDrawn => Arguments.Any(word => word is "saa" or "--method=saa") && Words.FindOption(Arguments, "--scenarios") is null;

    public string NameWith(int seed) => IsDrawn ? $"{Name} (sample {seed})" : Name;

    /// <summary>The same case with one more option.</summary>
    public CaseEntry With(Parameter parameter)
    {
        var variant = new Variant(Variant?.Family ?? Name, [.. Variant?.Parameters ?? [], parameter]);
        return this with { Name = variant.Name, Arguments = [.. Arguments, $"--{parameter.Name}", parameter.Value], Variant = variant };
    }

    /// <summary>The cases that an entry stands for. Its own lists of values take the place of the file's of the same name.</summary>
    public static List<CaseEntry> Read(Entry entry, IReadOnlyList<Entry> fileLists)
    {
        if (!entry.IsTable)
        {
            return ValueLists.Expand(new CaseEntry(entry.Name, ReadArguments(entry), entry.Origin), fileLists);
        }

        var lists = ValueLists.In(entry, "solve", "gap", "time-limit", "best-known", "proved");
        var solve = entry["solve"] ?? throw entry.Bad("needs solve = \"PROBLEM NETWORK ...\"");
        var one = new CaseEntry(entry.Name, ReadArguments(solve), solve.Origin)
        {
            Gap = CampaignFile.Gap(entry),
            Seconds = CampaignFile.Seconds(entry),
            Known = ReadKnown(entry),
        };
        return ValueLists.Expand(one, [.. lists.UnionBy(fileLists, list => list.Name)]);
    }

    private static List<string> ReadArguments(Entry entry) =>
        CampaignFile.Options(entry) is [_, ..] words ? words : throw entry.Bad("is empty; a case is \"PROBLEM NETWORK ...\"");

    private static KnownValue? ReadKnown(Entry entry)
    {
        var best = entry["best-known"]?.Number(double.MinValue, double.MaxValue);
        var isProved = entry["proved"]?.Flag ?? false;
        return best is { } value ? new KnownValue(value, isProved ? value : null)
            : isProved ? throw entry["proved"]!.Bad("needs a best-known value")
            : null;
    }
}
