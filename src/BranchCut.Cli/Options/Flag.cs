using System.Globalization;

namespace BranchCut.Cli;

/// <summary>An option with a value. It is parsed here, so that every complaint names the option and quotes the value.</summary>
internal sealed class Flag : Option<string>
{
    private readonly string[] choices = [];

    public Flag(string name, string valueName, string description)
        : base(name)
    {
        HelpName = valueName;
        Description = description;
    }

    /// <summary>An option with these values, the first being the default.</summary>
    public Flag(string name, string[] choices, string description)
        : this(name, string.Join('|', choices), description) => this.choices = choices;

    public string? Text(ParseResult parsed) => parsed.GetValue(this);

    public string Choice(ParseResult parsed) =>
        Text(parsed) is not { } text ? choices[0] : choices.Contains(text) ? text : throw Bad(text, $"one of {string.Join(", ", choices)}");

    public IReadOnlyList<string>? List(ParseResult parsed) =>
        Text(parsed) is not { } text ? null : text == "none" ? [] : text.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>The number exactly as it was typed.</summary>
    public decimal? Decimal(ParseResult parsed)
    {
        if (Text(parsed) is not { } text)
        {
            return null;
        }

        // A decimal rounds silently beyond 28 places, which shows as a full scale.
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value.Scale < 28
            ? value
            : throw Bad(text, "a number such as 0.25 or 1e-6, with at most 27 decimals");
    }

    public double? Number(ParseResult parsed, double least, double most = 1e15) =>
        (double?)Decimal(parsed) is not { } value ? null
        : value >= least && value <= most ? value
        : throw Bad(Text(parsed)!, $"a number {Range(least, most)}");

    public long? Whole(ParseResult parsed, long least, long most = long.MaxValue)
    {
        if (Text(parsed) is not { } text)
        {
            return null;
        }

        return long.TryParse(text, NumberStyles.Integer | NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out var value)
            && value >= least && value <= most
            ? value
            : throw Bad(text, $"a whole number {Range(least, most)}");
    }

    /// <summary>Refuses the option where it would have no effect.</summary>
    public void Forbid(ParseResult parsed, string reason)
    {
        if (Text(parsed) is { } text)
        {
            throw new InputException($"{Name} \"{text}\" {reason}");
        }
    }

    private static string Range(double least, double most) =>
        FormattableString.Invariant(most >= 1e15 ? $"of at least {least}" : (FormattableString)$"from {least} to {most}");

    private InputException Bad(string text, string expected) => new($"{Name} must be {expected}, not \"{text}\"");
}
