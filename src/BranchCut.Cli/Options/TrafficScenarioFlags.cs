namespace BranchCut.Cli;

/// <summary>The options that give an analysis its traffic scenarios.</summary>
internal sealed class TrafficScenarioFlags
{
    private const int DefaultSamples = 5;

    private readonly Flag scenarios = new(
        "--scenarios", "FILE|FOLDER", "CSV with a weight and a column for each demand, or a folder of matrices.");
    private readonly Flag scale = new("--scenario-scale", "F", "Multiplies the traffic that is read.");
    private readonly Flag samples = new("--samples", "N", $"Draws this many scenarios with --seed instead. Default: {DefaultSamples}.");

    public Option[] Options => [scenarios, scale, samples];

    public IReadOnlyList<TrafficScenario> Read(ParseResult parsed, RobustProblem problem, int seed, Terminal terminal)
    {
        if (scenarios.Text(parsed) is not { } path)
        {
            scale.Forbid(parsed, "needs --scenarios");
            var count = (int?)samples.Whole(parsed, 1, int.MaxValue) ?? DefaultSamples;
            var how = problem.Uncertainty is HoseUncertainty ? "with every hose bound tight" : "uniformly from each demand's interval";
            terminal.Note($"note: drew {count} scenarios {how}");
            return TrafficScenarios.Draw(problem, count, seed);
        }

        samples.Forbid(parsed, "cannot go with --scenarios");
        var factor = scale.Number(parsed, 0, 1e9) ?? 1;
        var history = Directory.Exists(path) ? TrafficHistory.Read(path, problem.Network) : null;
        List<string> notes = [.. history?.Notes ?? []];
        var read = history?.AsScenarios(problem.Demands) ?? TrafficScenarios.Read(path, problem, notes);
        notes.ForEach(note => terminal.Note($"note: {note}"));
        return [.. read.Select(scenario => scenario with { Traffic = [.. scenario.Traffic.Select(value => factor * value)] })];
    }
}
