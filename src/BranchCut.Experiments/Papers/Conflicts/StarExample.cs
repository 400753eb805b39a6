using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>Koster and Scheffel's Figure 1(a): a star with two wavelengths, and a lightpath between each pair of its ends.</summary>
internal static class StarExample
{
    public static IEnumerable<Block> LayOut(Study study)
    {
        // The paper gives no lengths, but speaks of a cheapest link.
        var network = study.AddFile("star.csv", "source,target,length\nHub,A,1\nHub,B,2\nHub,C,2\n");
        var demands = study.AddFile("star.lightpaths.csv", "source,target,value\nA,B,1\nB,C,1\nA,C,1\n");
        var runs = ConflictRuns.Of(study, "star", [network, "--demands", demands], 2, study.Request.Seconds ?? 5);
        var none = Bracket.Exactly(0);
        var links = ConflictRuns.Links(runs.With);
        yield return new StarDrawing("figure-1a", "Figure 1(a). Fibers of a star with two wavelengths; the link to A is cheapest", runs);
        yield return new Sheet(
            "figure-1a-values",
            "The values of Figure 1(a)",
            ["Constraints", "Paper's fibers", "Ours", "Status", "Verdict", "Blocked"],
            [Row("none", runs.Without), Row("nodes", runs.With)]);
        yield return Claim.ForAll(
            "The star blocks a lightpath without the constraints; with them, a second fiber on the cheapest link carries all.",
            [
                new Check("blocking without", ConflictRuns.Blocked(runs.Without).IsAbove(none)),
                new Check("none with", ConflictRuns.Blocked(runs.With).IsAtMost(none)),
                new Check("the second fiber", links.Count == 0 ? null : links.Select(link => link.Fibers).SequenceEqual([2, 1, 1])),
            ]);
    }

    private static Cell[] Row(string constraints, Reading run)
    {
        var paper = Published.Find("conflict-figure-1a", constraints)!.Number("fibers");
        double? ours = run.Objective is null ? null : ConflictRuns.Links(run).Sum(link => link.Fibers);
        return [constraints, Cell.Of(paper), run.Show(ours), run.Status, Verdicts.Of(paper, ours), run.Show(run.Number("blocked"))];
    }
}
