namespace BranchCut.Cli;

/// <summary>A finished run, ready to be shown.</summary>
/// <param name="File">Its result file.</param>
/// <param name="Unit">What the objective counts.</param>
internal sealed record Summary(ResultFile File, string Unit)
{
    /// <summary>What was assumed in reading the input.</summary>
    public IReadOnlyList<string> InputNotes { get; init; } = [];

    /// <summary>The design as a table, with its header.</summary>
    public IReadOnlyList<string[]> Design { get; init; } = [];

    /// <summary>The problem's own figures: a name and a value each.</summary>
    public IReadOnlyList<string[]> Facts { get; init; } = [];

    /// <summary>What cuts the links of the design, if the problem has that.</summary>
    public FailureStudy? Failures { get; init; }

    /// <summary>The last line, for a command that asks a question: its name and the answer.</summary>
    public string[]? Answer { get; init; }

    /// <summary>The verdict comes last, where the eye is.</summary>
    public void Print(Terminal terminal, bool withStatistics)
    {
        var outcome = File.Outcome;
        var statistics = outcome.Statistics;
        if (Design.Count > 1)
        {
            terminal.PrintTable(Design);
            terminal.Print();
        }

        if (withStatistics && statistics.Plugins.Count > 0)
        {
            terminal.PrintTable(
                [["kind", "name", "calls", "time", "found", "kept", "incumbents"], .. statistics.Plugins.Select(PluginRow)]);
            terminal.Print();
        }

        var stop = outcome.StopReason == StopReason.Finished ? "" : $" ({Figures.Words(outcome.StopReason)})";
        List<string[]> rows =
        [
            ["status", Figures.Words(outcome.Status) + stop],
            ["objective", outcome.Objective is null ? "-" : $"{Figures.Value(outcome.Objective)} {Unit}".TrimEnd() + ", verified"],
            ["bound", Figures.Value(outcome.Bound)],
            ["gap", Figures.Percent(outcome.Gap)],
            .. Facts,
        ];
        if (outcome.Setup is { } setup)
        {
            rows.Add(["model", $"{setup.Formulation}: {setup.Rows} rows, {setup.Columns} columns"]);
            rows.Add(["root bound", $"{Figures.Value(statistics.RootLpBound)} before cuts, {Figures.Value(statistics.RootBound)} after"]);
            rows.Add(["nodes", $"{statistics.Nodes}"]);
        }

        rows.Add(["time", Figures.Seconds(File.Seconds)]);
        terminal.PrintTable(Answer is null ? rows : [.. rows, Answer]);
    }

    private static string[] PluginRow(PluginStatistics plugin) =>
        [plugin.Kind, plugin.Name, $"{plugin.Calls}", Figures.Seconds(plugin.Seconds), $"{plugin.Found}", $"{plugin.Kept}",
            $"{plugin.Incumbents}"];
}
