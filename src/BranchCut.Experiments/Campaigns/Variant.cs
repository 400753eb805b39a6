using System.Globalization;

namespace BranchCut.Experiments.Campaigns;

/// <summary>One value from a campaign's list of values.</summary>
/// <param name="Name">The option, without its dashes.</param>
/// <param name="Value">The option's value.</param>
internal sealed record Parameter(string Name, string Value)
{
    /// <summary>The value, if it is a number.</summary>
    public double? Number =>
        double.TryParse(Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;

    public override string ToString() => $"{Name}={Value}";
}

/// <summary>One of the cases that lists of values make of a case in the file.</summary>
/// <param name="Family">The name of the case in the file.</param>
/// <param name="Parameters">One value from each list.</param>
internal sealed record Variant(string Family, IReadOnlyList<Parameter> Parameters)
{
    public string Name => string.Join(' ', [Family, .. Parameters.Select(parameter => parameter.ToString())]);

    public Parameter? Find(string name) => Parameters.FirstOrDefault(parameter => parameter.Name == name);

    public Variant Without(string name) => this with { Parameters = [.. Parameters.Where(parameter => parameter.Name != name)] };
}
