using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>The top of a result's page: the file's main figures, and what the verifier makes of them.</summary>
internal static class Headline
{
    private const int MostFaults = 5;

    /// <summary>What a rejected file claims is shown as a claim, and its status not at all.</summary>
    public static Facts Figures(Field file, ProblemDescription problem, bool isRejected)
    {
        var status = StatusOf(file);
        var terms = problem.Terms(file);
        Fact Count(string label, Field field) => new(label, Amounts.Of(field.OptionalNumber).Text);
        Fact[] facts = isRejected
            ? [new("Status", "rejected", Tone.Bad), Count(terms.WithUnit("Claimed objective"), file["objective"])]
            :
            [
                .. Carries(file["carries"]),
                new("Status", status, status switch { "optimal" => Tone.Good, "feasible" => Tone.Plain, _ => Tone.Bad }),
                Count(terms.WithUnit("Objective"), file["objective"]),
                Count("Bound", file["bound"]),
                new("Gap", Gap(file["gap"].OptionalNumber)),
                .. problem.Figures(file).Select(figure => Count(figure.Label, figure.Value)),
            ];
        Fact[] effort = [Count("Search nodes", file["nodes"]), new("Time", $"{Cell.Of(file["seconds"].Number, 2).Text} s")];
        return new Facts([.. facts.Concat(effort).Where(fact => fact.Value.Length > 0)]);
    }

    public static Paragraph Judgement(Field file, ProblemTerms terms, Verdict? verdict)
    {
        var status = StatusOf(file);
        var reason = file["stopReason"].IsMissing ? "" : file["stopReason"].Text;
        var stop = status is "feasible" or "unknown" && reason.EndsWith("-limit", StringComparison.Ordinal)
            ? $" The run stopped at its {reason.Replace('-', ' ')}."
            : "";
        var scope = terms.Scope is null ? "" : $" for {terms.Scope}";
        return verdict switch
        {
            null => new($"There is no design{(status == "unknown" ? "" : $": the problem is {status}")}.{stop}", Tone.Bad),
            { IsValid: true, Objective: var objective } => new(
                $"The verifier accepts the design: it is feasible{scope}, and its objective is {Amounts.Of(objective).Text}.{stop}",
                Tone.Good),
            { Faults: var faults } => new(
                $"The verifier rejects the design. {string.Join(' ', faults.Take(MostFaults))}"
                + (faults.Count > MostFaults ? $" There are {faults.Count} faults in all." : ""),
                Tone.Bad),
        };
    }

    private static Fact[] Carries(Field answer) =>
        answer.IsMissing ? [] : [new("Carries the traffic", LinkFailure.Word(answer.Flag), answer.Flag ? Tone.Good : Tone.Bad)];

    // A gap that is not closed must not be rounded to none.
    private static string Gap(double? gap) => gap is > 1e-9 and < 5e-5 ? "< 0.01%" : Cell.Percent(gap, 2).Text;

    private static string StatusOf(Field file) => file["status"].Text switch
    {
        ("optimal" or "feasible") and var status when file["design"].IsMissing =>
            throw file["status"].Bad($"it is \"{status}\", but the file holds no design"),
        ("optimal" or "feasible" or "infeasible" or "unbounded" or "unknown") and var status => status,
        var other => throw file["status"].Bad($"unknown status \"{other}\""),
    };
}
