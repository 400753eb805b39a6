using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>Tables 4 to 7 of Tornatore et al.: the time and memory that the formulations need.</summary>
internal static class EffortTables
{
    private const string Machines =
        "Time and memory do not compare: the paper's are those of CPLEX 6.5's search, and ours of a whole process, with our cuts and "
        + "heuristics. Without a proof, ours are those at the limit.";

    public static IEnumerable<Block> WithConversion(Study study, int number, StandIn standIn)
    {
        var subject = study.Load(standIn);
        var pairs = ProtectionPaper.Wavelengths(study, standIn).Select(count => Run(study, new ProtectionCase(subject, count))).ToList();
        yield return Table(number, $"Flow and max-half with conversion, on {subject.Label}", pairs.SelectMany(Rows));
        yield return Claim.ForAll(
            "Max-half is faster than the flow model at every W.",
            pairs.Select(pair => new Check($"W = {pair.Case.Wavelengths}", pair.Flow.Time.IsAbove(pair.MaxHalf.Time))));
        yield return NeedsLessMemory(pairs);
    }

    public static IEnumerable<Block> WithoutConversion(Study study)
    {
        var subject = study.Load(ProtectionPaper.Nsfnet);
        List<Pair> pairs = [Run(study, new ProtectionCase(subject, 2, "none")), Run(study, new ProtectionCase(subject, 4, "none"))];
        Check IsFree(Pair pair)
        {
            var converting = ProtectionPaper.Solve(study, pair.Case with { Conversion = "full" }, ProtectionPaper.Route);
            var optimum = Bracket.Common(pair.Flow.Optimum, pair.MaxHalf.Optimum);
            return new Check($"W = {pair.Case.Wavelengths}", optimum.IsAtMost(converting.Optimum));
        }

        yield return Table(6, $"Flow and max-half without conversion, on {subject.Label}", pairs.SelectMany(Rows)) with
        {
            Notes = [Machines, "Both runs first solve the problem with conversion, by routes. So their times say little of the models."],
        };
        yield return Claim.ForAll("Conversion saves no fiber.", pairs.Select(IsFree));
        yield return NeedsLessMemory(pairs);
    }

    public static IEnumerable<Block> ByTraffic(Study study)
    {
        var original = Run(study, new ProtectionCase(study.Load(ProtectionPaper.Nsfnet), 4));
        var factors = study.Choose<int>("Traffic factors of Table 7", [10, 20, 30, 40], [10, 20]);
        var scaled = factors.Select(factor => Run(study, original.Case with { Factor = factor })).ToList();
        Reading ByRoutes(Pair pair) => ProtectionPaper.Solve(study, pair.Case, ProtectionPaper.Route);
        IEnumerable<Check> Each(Func<Pair, bool?> test) => scaled.Select(pair => new Check($"γ = {pair.Case.Factor}", test(pair)));
        yield return Table(
            7,
            $"The three formulations as the traffic of {original.Case.Subject.Label} is multiplied by γ",
            scaled.Prepend(original).SelectMany(pair => Rows(pair).Append(Row(pair.Case, ProtectionPaper.Route, ByRoutes(pair)))));
        yield return Claim.ForAll(
            "Max-half does not slow with traffic: it needs at most twice its time at γ = 1.",
            Each(pair => pair.MaxHalf.Time.IsAtMost(original.MaxHalf.Time.Times(2))));
        yield return Claim.ForAll(
            "The route model does not slow with traffic either, by the same measure.",
            Each(pair => ByRoutes(pair).Time.IsAtMost(ByRoutes(original).Time.Times(2))));
        yield return Claim.ForAll(
            "With more traffic, the flow model is slower than max-half.", Each(pair => pair.Flow.Time.IsAbove(pair.MaxHalf.Time)));
        yield return Claim.ForAll(
            "The flow model's memory grows with traffic.", Each(pair => Memory(pair.Flow).IsAbove(Memory(original.Flow))));
    }

    private static Pair Run(Study study, ProtectionCase one) =>
        new(one, ProtectionPaper.Solve(study, one, ProtectionPaper.Flow), ProtectionPaper.Solve(study, one, ProtectionPaper.MaxHalf));

    // A failed run has shown only the least that it needs.
    private static Bracket Memory(Reading run) => run.Record is { Megabytes: > 0 and var size }
        ? Bracket.Between(size, run.HasFailed ? null : size)
        : Bracket.Unknown;

    private static Claim NeedsLessMemory(List<Pair> pairs) => Claim.ForMost(
        "Within the time limit, max-half mostly takes less memory than the flow model.",
        pairs.Select(pair => new Check($"W = {pair.Case.Wavelengths}", Memory(pair.Flow).IsAbove(Memory(pair.MaxHalf)))));

    private static Sheet Table(int number, string title, IEnumerable<Cell[]> rows) => new(
        $"table-{number}",
        $"Table {number}. {title}",
        ["W", "γ", "Formulation", "Paper's time", "Paper's memory", "Our seconds", "Our MB", "Fibers", "Bound", "Status", "Verdict"],
        [.. rows])
    {
        Notes = [Machines],
    };

    private static IEnumerable<Cell[]> Rows(Pair pair) =>
        [Row(pair.Case, ProtectionPaper.Flow, pair.Flow), Row(pair.Case, ProtectionPaper.MaxHalf, pair.MaxHalf)];

    private static Cell[] Row(ProtectionCase one, string formulation, Reading run)
    {
        var paper = Published.Find("protect-tables-4-7", one.Subject.Name, one.Conversion, one.Wavelengths, one.Factor, formulation);
        return
        [
            Cell.Of(one.Wavelengths), Cell.Of(one.Factor), formulation, paper?["time"] ?? "", paper?["memory"] ?? "",
            Cell.Of(run.Record?.Seconds, 1), Cell.Of(run.Record is { Megabytes: > 0 and var size } ? size : null),
            run.Show(run.Objective), Cell.Of(run.Bound), run.Status,
            paper is null ? Cell.Blank : run.Objective is null ? Verdicts.NoResult : Verdicts.NotComparable,
        ];
    }

    private sealed record Pair(ProtectionCase Case, Reading Flow, Reading MaxHalf);
}
