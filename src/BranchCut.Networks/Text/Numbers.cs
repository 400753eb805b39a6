using System.Globalization;

namespace BranchCut.Networks;

/// <summary>Parses numbers that have a decimal point and no grouping, whatever the machine's culture.</summary>
internal static class Numbers
{
    private const int SafeDigits = 28;

    /// <summary>The number exactly as typed. It is refused if a decimal would round it.</summary>
    public static decimal Exact(ReadOnlySpan<char> text, string what, SourceLine origin, ReadOnlySpan<char> typed = default)
    {
        if (decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && IsExact(text, value))
        {
            return value;
        }

        typed = typed.IsEmpty ? text : typed;
        _ = Real(text, what, origin, typed);
        throw new InputException(origin, $"{what} {Wording.Quote(typed)} is too large, too small or too precise: {SafeDigits} digits fit");
    }

    /// <summary>A finite number, rounded to a double.</summary>
    public static double Real(ReadOnlySpan<char> text, string what, SourceLine origin, ReadOnlySpan<char> typed = default)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value))
        {
            return value;
        }

        throw new InputException(origin, $"{what} {Wording.Quote(typed.IsEmpty ? text : typed)} is not a number");
    }

    /// <summary>A number of plain digits.</summary>
    public static int Whole(string text, string what, SourceLine origin) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new InputException(origin, $"{what} {Wording.Quote(text)} is not a whole number from 0 to {int.MaxValue}");

    /// <summary>Whether the text is one of the ways in which programs write that there is no number.</summary>
    public static bool IsMissing(ReadOnlySpan<char> text) =>
        text.IsEmpty || (!char.IsAsciiDigit(text[^1]) && Names.Key(text) is "nan" or "na" or "none" or "null" or "inf" or "infinity");

    public static string Show(IFormattable number) => number.ToString(null, CultureInfo.InvariantCulture);

    private static bool IsExact(ReadOnlySpan<char> text, decimal value)
    {
        var exponent = text.IndexOfAny('e', 'E');
        return (exponent < 0 && text.Length <= SafeDigits) || Digits(exponent < 0 ? text : text[..exponent]) == Digits(Show(value));
    }

    private static string Digits(ReadOnlySpan<char> number) => number.Trim().TrimStart("+-").ToString().Replace(".", "").Trim('0');
}
