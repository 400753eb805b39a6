using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The parts of a result file that are the same for every problem.</summary>
internal static class OutcomeJson
{
    /// <summary>An enum's name as the file spells it: "time-limit".</summary>
    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static JsonObject Headline(string problem, Outcome outcome) => new JsonObject
    {
        ["format"] = ResultFile.Format,
        ["problem"] = problem,
        ["status"] = Name(outcome.Status),
        ["objective"] = outcome.Objective,
        ["bound"] = outcome.Bound,
        ["gap"] = outcome.Gap,
        ["nodes"] = outcome.Statistics.Nodes,
        ["seconds"] = Seconds(outcome.Statistics.Seconds),
        ["stopReason"] = Name(outcome.StopReason),
        ["failure"] = outcome.Failure,
        ["notes"] = outcome.Notes.ToJson(),
        ["plugins"] = new JsonObject { ["assemblies"] = outcome.PluginAssemblies.ToJson(), ["changedModel"] = outcome.IsModelChanged }
            .With("designCost", outcome.DesignCost),
    }.With("earlier", outcome.Earlier is { } earlier ? Write(earlier) : null);

    public static JsonObject Write(Spending spent) =>
        new() { ["runs"] = spent.Runs, ["seconds"] = Seconds(spent.Seconds), ["nodes"] = spent.Nodes, ["work"] = spent.Work };

    public static JsonObject Settings(Outcome outcome, SolverOptions options) => new()
    {
        ["formulation"] = outcome.Setup?.Formulation,
        ["branching"] = outcome.Setup?.Branching,
        ["nodeSelection"] = outcome.Setup?.NodeSelection,
        ["separators"] = outcome.Setup?.Separators.ToJson(),
        ["heuristics"] = outcome.Setup?.Heuristics.ToJson(),
        ["relaxators"] = outcome.Setup?.Relaxators.ToJson(),
        ["timeLimit"] = options.TimeLimit?.TotalSeconds,
        ["nodeLimit"] = options.NodeLimit,
        ["workLimit"] = options.WorkLimit,
        ["memoryLimit"] = options.MemoryLimit,
        ["gap"] = outcome.Setup is null ? options.Gap : outcome.Statistics.GapLimit,
        ["threads"] = outcome.Setup is null ? options.Threads : outcome.Statistics.Threads,
        ["seed"] = options.Seed,
    };

    public static JsonObject Statistics(Outcome outcome)
    {
        var statistics = outcome.Statistics;
        return new JsonObject
        {
            ["rows"] = outcome.Setup?.Rows,
            ["columns"] = outcome.Setup?.Columns,
            ["rootLpBound"] = statistics.RootLpBound,
            ["rootBound"] = statistics.RootBound,
            ["lpSolves"] = statistics.LpSolves,
            ["lpIterations"] = statistics.LpIterations,
            ["lpSeconds"] = Seconds(statistics.LpSeconds),
            ["searchSeconds"] = Seconds(statistics.Seconds),
            ["work"] = statistics.Work,
            ["plugins"] = statistics.Plugins.ToJson(plugin => new JsonObject
            {
                ["kind"] = plugin.Kind,
                ["name"] = plugin.Name,
                ["calls"] = plugin.Calls,
                ["seconds"] = Seconds(plugin.Seconds),
                ["found"] = plugin.Found,
                ["kept"] = plugin.Kept,
                ["incumbents"] = plugin.Incumbents,
            }),
            ["history"] = statistics.History.ToJson(point => new JsonObject
            {
                ["seconds"] = Seconds(point.Seconds),
                ["nodes"] = point.Nodes,
                ["bound"] = point.Bound,
                ["objective"] = point.Objective,
            }),
        };
    }

    public static JsonObject Host(Outcome outcome) => new()
    {
        ["branchcut"] = typeof(ResultFile).Assembly.GetName().Version?.ToString(3),
        ["highs"] = outcome.Setup is null ? null : Solver.HighsVersion,
        ["runtime"] = RuntimeInformation.FrameworkDescription,
        ["system"] = RuntimeInformation.OSDescription,
        ["architecture"] = Name(RuntimeInformation.ProcessArchitecture),
        ["cores"] = Environment.ProcessorCount,
    };

    public static double Seconds(double seconds) => Math.Round(seconds, 4);
}
