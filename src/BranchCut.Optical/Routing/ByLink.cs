namespace BranchCut.Optical;

/// <summary>For lists that have a value for each link.</summary>
internal static class ByLink
{
    /// <summary>By arc, the value of its link.</summary>
    public static T[] ByArc<T>(this IReadOnlyList<T> byLink) =>
        [.. Enumerable.Range(0, 2 * byLink.Count).Select(arc => byLink[Network.LinkOf(arc)])];
}
