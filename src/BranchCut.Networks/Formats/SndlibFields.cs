namespace BranchCut.Networks;

/// <summary>The names under which notes list what SNDlib's two formats say beyond nodes, links and demand values.</summary>
internal static class SndlibFields
{
    public const string InstalledCapacity = "installed capacity";
    public const string InstalledCost = "cost of installed capacity";
    public const string RoutingCost = "routing cost";
    public const string SetupCost = "setup cost";
    public const string Modules = "modules";
    public const string RoutingUnit = "routing unit";
    public const string HopLimit = "hop limit";
    public const string AdmissiblePaths = "admissible paths";

    /// <summary>Notes a field of a link, unless it is 0 and so says nothing.</summary>
    public static void IgnoreOfLink(Notes notes, string field, double? value)
    {
        if (value is not (null or 0))
        {
            notes.Ignore("the links", field);
        }
    }

    /// <summary>Notes a field of a demand, if the file sets it.</summary>
    public static void IgnoreOfDemand(Notes notes, string field, bool isSet)
    {
        if (isSet)
        {
            notes.Ignore("the demands", field);
        }
    }
}
