using System.Globalization;

namespace BranchCut.Peers.Racing;

/// <summary>Numbers as a race writes them, in any culture.</summary>
internal static class Formats
{
    public static string Value(double? value) => Format(value, "G12");

    public static string Fixed(double? value) => Format(value, "0.00");

    public static string Percent(double? share) => Format(share, "0.00%");

    /// <summary>All digits, for programs; empty when unknown.</summary>
    public static string Exact(double? value) => value?.ToString(CultureInfo.InvariantCulture) ?? "";

    private static string Format(double? value, string format) => value?.ToString(format, CultureInfo.InvariantCulture) ?? "-";
}
