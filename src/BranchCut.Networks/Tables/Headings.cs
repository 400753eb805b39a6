namespace BranchCut.Networks;

/// <summary>The names under which columns and attributes are recognized, as keys: see <see cref="Names.Key"/>.</summary>
internal static class Headings
{
    public static readonly string[] Source = ["source", "from", "src", "origin", "sourcenode", "node1", "nodea"];
    public static readonly string[] Target = ["target", "to", "dst", "dest", "destination", "targetnode", "node2", "nodeb"];
    public static readonly string[] Length = ["length", "lengthkm", "lengthinkm", "distance", "distancekm", "dist", "km"];
    public static readonly string[] Value = ["value", "demand", "demandvalue", "traffic", "amount"];

    public static bool Has(IReadOnlyList<string> header, string[] keys) => Array.Exists(keys, key => IndexOf(header, key, 0) >= 0);

    public static bool NamesEnds(IReadOnlyList<string> header) => header.Count > 1 && Has(header, Source) && Has(header, Target);

    public static int IndexOf(IReadOnlyList<string> header, string key, int start)
    {
        for (var column = start; column < header.Count; column++)
        {
            if (Names.Key(header[column].AsSpan(0, UnitStart(header[column]))) == key)
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>What follows a heading in brackets, as in "Length (km)"; empty if nothing does.</summary>
    public static string Unit(string heading) => heading[UnitStart(heading)..].Trim('(', ')', '[', ']', ' ');

    private static int UnitStart(string heading) =>
        heading is [.., ')' or ']'] && heading.AsSpan().IndexOfAny('(', '[') is > 0 and var start ? start : heading.Length;
}
