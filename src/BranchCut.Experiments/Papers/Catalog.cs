namespace BranchCut.Experiments.Papers;

/// <summary>The papers that can be reproduced.</summary>
internal static class Catalog
{
    public const string Everything = "all";

    public static IReadOnlyList<Paper> Papers { get; } =
        [ChancePaper.Paper, RobustPaper.Paper, ProtectionPaper.Paper, RwaPaper.Paper, ConflictPaper.Paper];

    /// <summary>The papers of this name that have something which the request wants.</summary>
    /// <exception cref="InputException">The name is unknown, or the request names what those papers do not have.</exception>
    public static List<Paper> Select(string name, Request request)
    {
        Require("PAPER", [name], [.. Papers.Select(paper => paper.Name), Everything]);
        var named = Papers.Where(paper => name == Everything || paper.Name == name).ToList();
        var exhibits = named.SelectMany(paper => paper.Exhibits).Select(exhibit => exhibit.Name).Distinct().ToList();
        Require("--only", request.Only is [] ? ["none"] : request.Only ?? [], exhibits);
        Require("the name of an --input", request.Inputs.Keys, [.. named.SelectMany(paper => paper.Inputs)]);
        return [.. named.Where(paper => paper.Exhibits.Any(request.Wants))];
    }

    private static void Require(string what, IEnumerable<string> given, List<string> known)
    {
        if (given.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw new InputException(known.Count == 0
                ? $"this paper has no stand-in, and so no input {Wording.Quote(unknown)}"
                : $"{what} must be one of {string.Join(", ", known)}, not {Wording.Quote(unknown)}");
        }
    }
}
