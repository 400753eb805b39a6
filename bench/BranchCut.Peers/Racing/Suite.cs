using System.Globalization;
using System.IO.Enumeration;

namespace BranchCut.Peers.Racing;

/// <summary>Reads a tab-separated list of cases, and chooses among them.</summary>
internal static class Suite
{
    private static readonly string[] Heading = ["case", "arguments", "best_known", "proved"];

    public static List<SuiteCase> Read(string path)
    {
        var lines = File.ReadAllLines(path).Where(line => !string.IsNullOrWhiteSpace(line)).ToList();
        if (lines.Count < 2 || !lines[0].Split('\t').Take(Heading.Length).SequenceEqual(Heading))
        {
            throw new InvalidDataException($"'{path}' needs a case under the tab-separated columns {string.Join(", ", Heading)}.");
        }

        var cases = lines.Skip(1).Select(line => Parse(line, path)).ToList();
        var repeated = cases.GroupBy(entry => entry.Name).FirstOrDefault(group => group.Count() > 1);
        return repeated is null ? cases : throw new InvalidDataException($"'{path}' has two cases named '{repeated.Key}'.");
    }

    /// <summary>The cases that match any of the patterns, in the suite's order; all of them if there is no pattern.</summary>
    public static List<SuiteCase> Select(IReadOnlyList<SuiteCase> cases, IReadOnlyList<string> patterns)
    {
        if (patterns.FirstOrDefault(pattern => !cases.Any(entry => Matches(entry, pattern))) is { } unmatched)
        {
            var names = string.Join(", ", cases.Select(entry => entry.Name));
            throw new InvalidDataException($"No case matches '{unmatched}'. The cases are {names}.");
        }

        return [.. cases.Where(entry => patterns.Count == 0 || patterns.Any(pattern => Matches(entry, pattern)))];
    }

    private static bool Matches(SuiteCase entry, string pattern) => FileSystemName.MatchesSimpleExpression(pattern, entry.Name);

    private static SuiteCase Parse(string line, string path)
    {
        var cells = line.Split('\t', StringSplitOptions.TrimEntries);
        if (cells is not [not "" and var name, not "" and var arguments, var best, ("yes" or "no") and var proved, ..])
        {
            throw new InvalidDataException($"In '{path}', the row '{line}' needs a name, arguments, a best value, and yes or no.");
        }

        var isKnown = double.TryParse(best, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value);
        if (!isKnown && best != "")
        {
            throw new InvalidDataException($"In '{path}', the best value '{best}' of {name} is not a number.");
        }

        return new SuiteCase(name, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), isKnown ? value : null, proved == "yes");
    }
}
