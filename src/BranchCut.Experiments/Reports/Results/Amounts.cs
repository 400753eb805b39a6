using System.Globalization;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>Numbers whose size is not known beforehand, with no more digits than a reader can use.</summary>
internal static class Amounts
{
    public static Cell Of(double? value) => value is { } number
        ? new Cell((number + 0.0).ToString(Format(number), CultureInfo.InvariantCulture)) { Value = number }
        : Cell.Blank;

    private static string Format(double number) => Math.Abs(number) switch
    {
        0 => "0",
        < 1e-3 or >= 1e15 => "0.##e0",
        < 100 => "0.####",
        < 1e6 => "#,0.##",
        _ => "#,0",
    };
}
