using static BranchCut.Peers.Racing.Formats;

namespace BranchCut.Peers.Racing;

/// <summary>Prints a race for people: a line per run as it ends, then the standings.</summary>
internal sealed class RaceReport(TextWriter output, RaceSettings settings, IReadOnlyList<SuiteCase> cases)
{
    private readonly int nameWidth = cases.Select(entry => entry.Name).Append("case").Max(name => name.Length);

    public void Begin() => Row("case", "solver", "status", "objective", "bound", "gap", "seconds", "");

    public void Add(Run run) => Row(
        run.Case.Name, run.Solver, run.Status,
        Value(run.Result.Objective), Value(run.Result.Bound), Percent(run.Gap), Fixed(run.Result.Seconds), run.Note);

    public void End(IReadOnlyList<Comparison> comparisons, IReadOnlyList<string> contradictions)
    {
        output.WriteLine();
        foreach (var contradiction in contradictions)
        {
            output.WriteLine($"CONTRADICTION {contradiction}");
        }

        Row("case", "side", "status", "best design", "best bound", "gap", "seconds", "speed ratio");
        foreach (var comparison in comparisons)
        {
            Standing(comparison);
        }

        output.WriteLine();
        Totals(comparisons);
        output.WriteLine($"One thread, limit {Value(settings.TimeLimit)} s, seed {Seed()}, {settings.Jobs} at a time");
        output.WriteLine($"Host: {Host.Description}");
    }

    private string Seed() => settings.Seed is { } seed ? Value(seed) : "default";

    private void Standing(Comparison comparison)
    {
        var ours = comparison.Ours;
        Row(
            ours.Case.Name, ours.Solver, ours.Status, Value(ours.Result.Objective), Value(ours.Result.Bound), Percent(ours.Gap),
            Fixed(comparison.OurSeconds), comparison.SpeedRatio is { } ratio ? $"{Fixed(ratio)}x" : "-");
        if (comparison.PeerSeconds is { } seconds)
        {
            Row(
                "", "best peer", comparison.PeerProved ? "proved" : "not proved",
                Value(comparison.PeerObjective), Value(comparison.PeerBound), Percent(comparison.PeerGap), Fixed(seconds), "");
        }
    }

    private void Totals(IReadOnlyList<Comparison> comparisons)
    {
        var peersProved = settings.Peers.Count > 0 ? $", peers {comparisons.Count(each => each.PeerProved)}" : "";
        output.WriteLine($"Proved, of {comparisons.Count}: branchcut {comparisons.Count(each => each.Ours.Proved)}{peersProved}");

        var contested = comparisons.Where(each => each.PeerSeconds is not null).ToList();
        var counted = contested.Count > 0 ? contested : comparisons;
        var ours = Statistics.ShiftedGeometricMean(counted.Select(each => each.OurSeconds));
        output.Write($"Shifted geometric mean (shift 1 s) over {counted.Count} of {comparisons.Count}: branchcut {Fixed(ours)} s");
        if (contested.Count > 0)
        {
            var peers = Statistics.ShiftedGeometricMean(contested.Select(each => each.PeerSeconds!.Value));
            output.Write($", best peer {Fixed(peers)} s, ratio {Fixed(peers / ours)}x");
        }

        output.WriteLine();
    }

    private void Row(string name, string solver, string status, string objective, string bound, string gap, string time, string note)
    {
        var row = $"{name.PadRight(nameWidth)}  {solver,-9}  {status,-14} {objective,14} {bound,14} {gap,8} {time,8}  {note}";
        output.WriteLine(row.TrimEnd());
    }
}
