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

    /// <summary>Whether the seed draws its scenarios, and so poses another problem, with another optimum.</summary>
    private bool IsDrawn => Arguments.Any(word => word is "saa" or "--method=saa") && Words.FindOption(Arguments, "--scenarios") is null;

    public string NameWith(int seed) => IsDrawn ? $"{Name} (sample {seed})" : Name;

    public static CaseEntry Read(Entry entry)
    {
        if (!entry.IsTable)
        {
            return new CaseEntry(entry.Name, ReadArguments(entry), entry.Origin);
        }

        entry.Allow("solve", "gap", "time-limit", "best-known", "proved");
        var solve = entry["solve"] ?? throw entry.Bad("needs solve = \"PROBLEM NETWORK ...\"");
        return new CaseEntry(entry.Name, ReadArguments(solve), solve.Origin)
        {
            Gap = CampaignFile.Gap(entry),
            Seconds = CampaignFile.Seconds(entry),
            Known = ReadKnown(entry),
        };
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
