namespace BranchCut.Networks;

/// <summary>Notes what SNDlib's two formats say beyond nodes, links and demand values, since only network loading uses that.</summary>
internal static class SndlibFields
{
    public const string HopLimitName = "hop limit";

    private static readonly Dictionary<string, Func<SndlibLink, bool>> OfLinks = new()
    {
        ["installed capacity"] = link => link.InstalledCapacity != 0,
        ["cost of installed capacity"] = link => link.InstalledCost != 0,
        ["routing cost"] = link => link.RoutingCost != 0,
        ["setup cost"] = link => link.SetupCost != 0,
        ["modules"] = link => link.Modules.Count > 0,
    };

    private static readonly Dictionary<string, Func<SndlibDemand, bool>> OfDemands = new()
    {
        ["routing unit"] = demand => demand.RoutingUnit != 1,
        [HopLimitName] = demand => demand.HopLimit is not null,
        ["admissible paths"] = demand => demand.AdmissiblePaths.Count > 0,
    };

    public static IEnumerable<string> All => OfLinks.Keys.Concat(OfDemands.Keys);

    public static void Note(Notes notes, SndlibLink link) => Note(notes, "the links", OfLinks, link);

    public static void Note(Notes notes, SndlibDemand demand) => Note(notes, "the demands", OfDemands, demand);

    /// <summary>A hop limit, which may be the word UNLIMITED.</summary>
    public static int? HopLimit(string text, SourceLine origin) =>
        text.Equals("UNLIMITED", StringComparison.OrdinalIgnoreCase) ? null : Numbers.Whole(text, "longest path", origin);

    private static void Note<T>(Notes notes, string owner, Dictionary<string, Func<T, bool>> fields, T terms)
    {
        foreach (var (name, isSet) in fields)
        {
            if (isSet(terms))
            {
                notes.Ignore(owner, name);
            }
        }
    }
}
