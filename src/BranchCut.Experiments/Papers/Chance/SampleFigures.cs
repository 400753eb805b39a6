using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>Figures 2 to 4 of Moreno et al.: the sample average approximation on the rings.</summary>
internal static class SampleFigures
{
    private const int Size = 500;
    private const string Unprinted = "The paper prints no values for this figure, and its samples were other draws; its claims are tested.";
    private const string Excess = "Excess is that of the mean over the optimum at α = 0.01, where the exact method has proved it.";

    private static readonly string[] Rings = ["ring7", "ring9"];

    public static IEnumerable<Block> BySize(Study study)
    {
        var sizes = study.Choose<int>(
            "Sample sizes of Figure 2", [.. Enumerable.Range(1, 11).Select(step => step * Size)], [500, 1000, 2000]);
        var rings = Rings.Select(ring => sizes.Select(size => Run(study, ring, 0.2, "0", size)).ToList()).ToList();
        Series[] Lines(Func<Trial, double?> value) => [.. rings.Select(ring => Plot.Of(ring[0].Ring, ring, trial => trial.Size, value))];
        var scenarios = new Axis("Scenarios");
        yield return new Chart(
            "figure-2-wavelengths",
            "Figure 2, left axis. Mean wavelengths with γ = 0 at load 0.2",
            scenarios,
            new Axis("Wavelengths"),
            Lines(trial => trial.Mean));
        yield return new Chart(
            "figure-2-blocking",
            "Figure 2, right axis. Mean true blocking of the worst link",
            scenarios,
            new Axis("Blocking probability") { Minimum = 0 },
            Lines(trial => trial.Blocking));
        var quoted = Study.Text(Published.Quoted("chance-strict-ring9-mean"));
        yield return Values(2, rings) with
        {
            Notes = [Unprinted, Excess, $"The paper's text gives a mean of about {quoted} on ring9, without the sample's size."],
        };
        yield return Claim.ForAll(
            "With γ = 0, the largest sample costs more than the smallest.",
            rings.Select(ring => new Check(ring[0].Ring, ring[^1].Runs.Optimum.IsAbove(ring[0].Runs.Optimum))));
        yield return Claim.ForAll(
            "With γ = 0, the largest sample's designs block less than the smallest's.",
            rings.Select(ring => new Check(ring[0].Ring, Bracket.Exactly(ring[0].Blocking).IsAbove(Bracket.Exactly(ring[^1].Blocking)))));
    }

    public static IEnumerable<Block> Strict(Study study)
    {
        var rings = ByLoad(study, "0");
        var excess = Published.Quoted("chance-strict-excess");
        var trials = rings.SelectMany(ring => ring).ToList();
        return
        [
            .. rings.Select(ring => Curves(3, "γ = 0", ring)),
            Values(3, rings),
            Claim.ForSome(
                $"With γ = 0, the mean is more than {Cell.Percent(excess, 0).Text} above the optimum at some load.",
                trials.Select(trial => new Check(trial.Name, trial.Runs.Optimum.IsAbove(trial.Exact.Optimum.Times(1 + excess))))),
        ];
    }

    public static IEnumerable<Block> Relaxed(Study study)
    {
        var rings = ByLoad(study, ChancePaper.Alpha);
        Claim IsClose(List<Trial> ring)
        {
            var most = Published.Quoted($"chance-error-{ring[0].Ring}");
            Check Within(Trial trial) => trial.Error is { } error
                ? new Check($"{trial.Name} ({Cell.Percent(error).Text})", Math.Round(Math.Abs(error), 2) <= most)
                : new Check(trial.Name, null);
            return Claim.ForAll(
                $"With γ = α, the mean of the designs found is within {Cell.Percent(most, 0).Text} of the optimum on {ring[0].Ring}.",
                ring.Select(Within));
        }

        return
        [
            .. rings.Select(ring => Curves(4, "γ = α", ring)),
            Values(4, rings),
            .. rings.Select(IsClose),
            Claim.ForSome(
                "With γ = α, the best repaired design is optimal at some load.",
                rings.SelectMany(ring => ring).Select(
                    trial => new Check(trial.Name, Bracket.Exactly(trial.Repaired).IsAtMost(trial.Exact.Optimum)))),
        ];
    }

    private static List<List<Trial>> ByLoad(Study study, string gamma) =>
        [.. Rings.Select(ring => ChancePaper.Loads(study).Select(load => Run(study, ring, load, gamma, Size)).ToList())];

    // A seed draws the same scenarios at either gamma, as in the paper.
    private static Trial Run(Study study, string ring, double load, string gamma, int size)
    {
        var exact = ChancePaper.Exact(study, ring, ChancePaper.Alpha, load);
        var seconds = study.Seconds("a sample", 20, 2);
        string[] options = ["--method", "saa", "--gamma", gamma, "--samples", Study.Text(size)];
        var runs = Enumerable.Range(1, study.Count("Samples for each point", 10, 2)).Select(
            seed => ChancePaper.Solve(study, ring, ChancePaper.Alpha, load, $"saa-{size}-gamma-{gamma}", options, seconds, seed));
        return new Trial(ring, load, size, exact, new Repeats(runs));
    }

    private static Chart Curves(int figure, string gamma, List<Trial> ring) => new(
        $"figure-{figure}-{ring[0].Ring}",
        $"Figure {figure}, {ring[0].Ring}. Wavelengths with {gamma} and {Size} scenarios",
        new Axis("Load"),
        new Axis("Wavelengths"),
        [
            Plot.Of("Samples, mean", ring, trial => trial.Load, trial => trial.Mean),
            Plot.Of("Best repaired design", ring, trial => trial.Load, trial => trial.Repaired),
            Plot.Of("Exact method", ring, trial => trial.Load, trial => trial.Exact.Objective),
        ]);

    private static Sheet Values(int figure, List<List<Trial>> rings)
    {
        static Cell[] Row(Trial trial) =>
        [
            trial.Ring, Cell.Of(trial.Load, 1), Cell.Of(trial.Size), trial.Runs.Show(trial.Mean, 1), Cell.Of(trial.Runs.Optimum.Low, 1),
            trial.Runs.Status, trial.Runs.Show(trial.Blocking, 4), trial.Runs.Show(trial.Repaired),
            trial.Exact.Show(trial.Exact.Objective), trial.Exact.Status, Cell.Percent(trial.Error),
        ];
        return new Sheet(
            $"figure-{figure}-values",
            $"The values of Figure {figure}",
            ["Network", "Load", "Scenarios", "Mean", "Mean bound", "Runs", "Blocking", "Best repaired", "Exact", "Status", "Excess"],
            [.. rings.SelectMany(ring => ring).Select(Row)])
        {
            Notes = [Unprinted, Excess],
        };
    }

    private sealed record Trial(string Ring, double Load, int Size, Reading Exact, Repeats Runs)
    {
        public string Name => $"{Ring} at {Study.Text(Load)}";

        public double? Mean => Runs.Mean(run => run.Objective);

        public double? Blocking => Runs.Mean(run => run.Number("worstBlocking"));

        public double? Repaired => Runs.All.Min(run => run.Number("repaired.objective"));

        public double? Error => Exact.IsOptimal ? (Mean / Exact.Objective) - 1 : null;
    }
}
