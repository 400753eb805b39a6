namespace BranchCut.Experiments.Campaigns;

/// <summary>Means of measurements. The mean of none is null.</summary>
internal static class Averages
{
    /// <summary>The shift of times, in seconds: differences well below it hardly count.</summary>
    public const double TimeShift = 1;

    public const double NodeShift = 100;

    /// <summary>exp(mean of ln(value + shift)) - shift. Neither the largest values nor the smallest decide it.</summary>
    public static double? ShiftedGeometric(IEnumerable<double> values, double shift) =>
        values.Average(value => (double?)Math.Log(value + shift)) is { } mean ? Math.Exp(mean) - shift : null;

    public static double? Time(IEnumerable<Score> scores) => ShiftedGeometric(scores.Select(score => score.Seconds), TimeShift);

    /// <summary>The mean, if every value is known.</summary>
    public static double? OfAll(IReadOnlyList<double?> values) => values.Contains(null) ? null : values.Average();

    public static double? Median(IEnumerable<double> values) =>
        values.Order().ToList() is { Count: > 0 } sorted ? (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2 : null;
}
