using System.IO.Enumeration;
using System.Text;

namespace BranchCut.Experiments.Campaigns;

/// <summary>Command lines and name patterns, as a campaign's author types them.</summary>
internal static class Words
{
    /// <summary>Splits at spaces outside quotes. Nothing else is special, so a Windows path stays as it is.</summary>
    public static List<string> Split(Entry entry)
    {
        var words = new List<string>();
        StringBuilder? word = null;
        char? quote = null;
        foreach (var letter in entry.Text + " ")
        {
            if (quote is null && char.IsWhiteSpace(letter))
            {
                words.AddRange(word is null ? [] : [word.ToString()]);
                word = null;
                continue;
            }

            word ??= new StringBuilder();
            if (letter == quote || (quote is null && letter is '"' or '\''))
            {
                quote = quote is null ? letter : null;
            }
            else
            {
                word.Append(letter);
            }
        }

        return quote is null ? words : throw entry.Bad($"has a {quote} that is never closed");
    }

    /// <summary>Whether a name fits a pattern, in which * stands for any text and ? for one letter.</summary>
    public static bool Matches(string pattern, string name) =>
        pattern == name || FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);

    /// <summary>The first of these options among the words, in any of its spellings.</summary>
    public static string? FindOption(IEnumerable<string> words, params string[] options) =>
        words.Select(word => word.Split('=', ':')[0]).FirstOrDefault(options.Contains);
}
