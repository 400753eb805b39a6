namespace BranchCut.Experiments.Campaigns;

/// <summary>The headline of a result file, ours or an outside solver's.</summary>
/// <param name="Status">One of <see cref="Statuses"/>.</param>
/// <param name="Objective">The design's value.</param>
/// <param name="Bound">The proved bound.</param>
/// <param name="Nodes">The nodes solved.</param>
internal sealed record Answer(string Status, double? Objective, double? Bound, long? Nodes)
{
    public const string NotApplicable = "not-applicable";

    public static IReadOnlyList<string> Statuses { get; } =
        ["optimal", "feasible", "infeasible", "unbounded", "infeasible-or-unbounded", "unknown", NotApplicable];

    /// <summary>Whether nothing is left to solve.</summary>
    public bool IsProved => Status is "optimal" or "infeasible" or "unbounded" or "infeasible-or-unbounded";

    /// <summary>Whether a larger objective is better, as it may be in an MPS file.</summary>
    public bool Maximizes { get; init; }

    /// <summary>The answer in a result file, or null if it has no status: an analysis has none.</summary>
    public static Answer? In(Field file)
    {
        if (file["status"].IsMissing)
        {
            return null;
        }

        var status = file["status"].Text;
        return Statuses.Contains(status)
            ? new Answer(status, file["objective"].OptionalNumber, file["bound"].OptionalNumber, (long?)file["nodes"].OptionalNumber)
            : throw file["status"].Bad($"expected one of {string.Join(", ", Statuses)}, not {Wording.Quote(status)}");
    }
}
