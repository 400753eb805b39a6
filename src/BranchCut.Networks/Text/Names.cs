using System.Text;

namespace BranchCut.Networks;

/// <summary>Cleans the names that people type, and finds the one that they meant.</summary>
internal static class Names
{
    private const int ComparedLength = 40;
    private const char ZeroWidthSpace = '\u200B';
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Removes differences that nobody can see: outer spaces, kinds of space, and how an accent is composed.</summary>
    public static string Clean(string name)
    {
        if (name.AsSpan().IndexOfAnyExceptInRange(' ', '~') < 0)
        {
            return name.Trim();
        }

        var clean = new StringBuilder(name.Length);
        foreach (var letter in name)
        {
            if (clean.Length > 0 && Accents.Compose(clean[^1], letter) is { } accented)
            {
                clean[^1] = accented;
            }
            else if (letter is not (ZeroWidthSpace or ByteOrderMark))
            {
                clean.Append(char.IsWhiteSpace(letter) ? ' ' : letter);
            }
        }

        return clean.ToString().Trim();
    }

    public static bool HasControl(ReadOnlySpan<char> name) =>
        name.ContainsAnyInRange('\0', '\u001F') || name.ContainsAnyInRange('\u007F', '\u009F');

    /// <summary>A heading or an attribute's name, in lower case and with its letters and digits only.</summary>
    public static string Key(ReadOnlySpan<char> heading)
    {
        var key = new StringBuilder();
        foreach (var letter in heading)
        {
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>Says that a name is unknown, and which known one is nearest.</summary>
    public static string Unknown(string what, string name, IEnumerable<string> known)
    {
        var nearest = known.MinBy(candidate => Distance(name, candidate));
        return $"unknown {what} {Wording.Quote(name)}" + (nearest is null ? "" : $"; the nearest is {Wording.Quote(nearest)}");
    }

    // Levenshtein's distance, except that another case or a longer ending costs little: "london" is near "London#17".
    private static int Distance(ReadOnlySpan<char> typed, ReadOnlySpan<char> known)
    {
        const int Edit = 4;
        typed = typed[..Math.Min(typed.Length, ComparedLength)];
        known = known[..Math.Min(known.Length, ComparedLength)];
        Span<int> row = stackalloc int[known.Length + 1];
        for (var j = 0; j < row.Length; j++)
        {
            row[j] = Edit * j;
        }

        for (var i = 1; i <= typed.Length; i++)
        {
            var diagonal = row[0];
            var insert = i == typed.Length ? 1 : Edit;
            row[0] = Edit * i;
            for (var j = 1; j < row.Length; j++)
            {
                var replace = char.ToUpperInvariant(typed[i - 1]) == char.ToUpperInvariant(known[j - 1]) ? 0 : Edit;
                var best = Math.Min(diagonal + replace, Math.Min(row[j] + Edit, row[j - 1] + insert));
                diagonal = row[j];
                row[j] = best;
            }
        }

        return row[^1];
    }
}
