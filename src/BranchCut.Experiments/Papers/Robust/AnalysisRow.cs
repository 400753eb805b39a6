namespace BranchCut.Experiments.Papers;

/// <summary>One of the searches that an analysis lists.</summary>
internal sealed record AnalysisRow(string Status, double? Value, double? Bound, double? Regret)
{
    public Bracket Optimum => Bracket.Between(Bound, Value);

    public static List<AnalysisRow> In(Reading run, string list, string value) => run.List(
        list,
        row => new AnalysisRow(row["status"].Text, row[value].OptionalNumber, row["bound"].OptionalNumber, row["regret"].OptionalNumber));
}
