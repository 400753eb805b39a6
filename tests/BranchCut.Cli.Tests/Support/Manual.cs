using System.Text.RegularExpressions;

namespace BranchCut.Cli.Tests;

internal sealed record CodeBlock(string Language, string Text);

/// <summary>The examples of the manual, so that tests run them as they are printed.</summary>
internal static partial class Manual
{
    /// <summary>A page's code blocks of one language.</summary>
    public static List<string> Blocks(string page, string language) =>
        [.. AllBlocks($"docs/{page}").Where(block => block.Language == language).Select(block => block.Text)];

    /// <summary>The code blocks of a file of the checkout that name their language, in order.</summary>
    public static List<CodeBlock> AllBlocks(string file)
    {
        var text = File.ReadAllText(Repository.File(file)).ReplaceLineEndings("\n");
        return [.. Block().Matches(text).Select(block => new CodeBlock(block.Groups[1].Value, block.Groups[2].Value))];
    }

    /// <summary>A command's words, as a shell would split them.</summary>
    public static string[] Words(string line) => [.. Word().Matches(line).Select(word => word.Value.Trim('\''))];

    /// <summary>
    /// Each line that the manual shows must begin a line of the output. Numbers and quoted names may differ, since they depend on how
    /// ties between designs fall, and so may what follows three dots.
    /// </summary>
    public static void AssertShows(string shown, string output)
    {
        static string Shape(string line) => Spaces().Replace(Particulars().Replace(line, "#"), " ").Trim();
        var lines = output.Split('\n').Select(Shape).ToList();
        foreach (var start in shown.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => Shape(line.Split("...")[0])))
        {
            Assert.True(lines.Exists(line => line.StartsWith(start, StringComparison.Ordinal)), $"No line \"{start}\" in:\n{output}");
        }
    }

    [GeneratedRegex("^```(\\w+)\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex("""\d+(\.\d+)?|"[^"]*"(, "[^"]*")*""")]
    private static partial Regex Particulars();

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
