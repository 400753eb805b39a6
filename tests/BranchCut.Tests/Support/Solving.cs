namespace BranchCut.Tests;

/// <summary>The options and assertions that most tests share.</summary>
internal static class Solving
{
    /// <summary>One thread and no gap. The time limit only turns a hang into a failure.</summary>
    public static SolverOptions Exact { get; } = new() { Threads = 1, Gap = 0, TimeLimit = TimeSpan.FromMinutes(2) };

    /// <summary>Nothing but the tree, so that even small models have one.</summary>
    public static SolverOptions Bare { get; } = Exact with { Separators = [], Heuristics = [], Branching = "most-fractional" };

    public static PluginStatistics StatisticsOf(SolverResult result, string name) =>
        result.Statistics.Plugins.Single(plugin => plugin.Name == name);

    /// <summary>The result is the truth, and proved.</summary>
    public static void AssertProves(Truth truth, Model model, SolverResult result, double unit = 1)
    {
        AssertHonest(truth, model, result, unit);
        Assert.Null(result.Failure);
        Assert.True(truth.Status == result.Status, $"{model.Name}: {result.Status} after {result.StopReason}, not {truth}");
    }

    /// <summary>The result may say less than the truth, but nothing else.</summary>
    public static void AssertHonest(Truth truth, Model model, SolverResult result, double unit = 1)
    {
        var claim = $"{model.Name}: {result.Status} at {result.Objective} with the bound {result.Bound}, against {truth}";
        Assert.True(result.Status == truth.Status || result.Status is SolveStatus.Unknown or SolveStatus.Feasible, claim);
        Assert.True(truth.Status != SolveStatus.Unbounded || result.Bound is null, claim);
        Assert.True(truth.Status != SolveStatus.Infeasible || result.Solution is null, claim);
        if (truth.Optimum is { } optimum)
        {
            var sense = model.IsMaximization ? -1 : 1;
            var tolerance = (1e-4 * Math.Abs(unit)) + (1e-6 * Math.Abs(optimum));
            var allowed = result.Statistics.GapLimit * Math.Abs(result.Objective ?? 0);
            Assert.False(sense * (result.Bound - optimum) > tolerance, claim);
            Assert.False(sense * (result.Objective - optimum) < -tolerance, claim);
            Assert.False(result.Status == SolveStatus.Optimal && sense * (result.Objective - optimum) > tolerance + allowed, claim);
        }

        if (result.Solution is { } solution && solution.Variables.Count == model.Variables.Count)
        {
            AssertFeasible(model, solution);
        }
    }

    private static void AssertFeasible(Model model, Solution solution)
    {
        Assert.Equal(solution.Value(model.Objective), solution.Objective, 1e-7 * (1 + Math.Abs(solution.Objective)));
        foreach (var variable in model.Variables)
        {
            Assert.InRange(solution[variable], variable.Lower, variable.Upper);
            Assert.True(!variable.IsInteger || double.IsInteger(solution[variable]));
        }

        foreach (var row in model.Constraints.Select(constraint => constraint.Row))
        {
            Assert.InRange(row.Activity(solution.Values), row.Lower - 1e-4, row.Upper + 1e-4);
        }
    }
}
