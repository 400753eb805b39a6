using System.Globalization;

namespace BranchCut.Experiments.Documents;

/// <summary>A table's cell.</summary>
internal sealed record Cell(string Text, Tone Tone = Tone.Plain)
{
    /// <summary>A value that is not known.</summary>
    public static Cell Blank { get; } = new("");

    /// <summary>The number that the text shows. The column is aligned and sorted by it.</summary>
    public double? Value { get; init; }

    /// <summary>The file that the value comes from, relative to the page.</summary>
    public string? Link { get; init; }

    public static implicit operator Cell(string text) => new(text);

    /// <summary>A number, with its thousands grouped.</summary>
    public static Cell Of(double? value, int decimals = 0) => value is { } number && double.IsFinite(number)
        ? new Cell((Math.Round(number, decimals) + 0.0).ToString($"N{decimals}", CultureInfo.InvariantCulture)) { Value = number }
        : Blank;

    /// <summary>A fraction, as a percentage.</summary>
    public static Cell Percent(double? fraction, int decimals = 1) =>
        Of(100 * fraction, decimals) is { Value: not null } cell ? cell with { Text = cell.Text + "%" } : Blank;
}
