namespace BranchCut.Optical.Tests;

/// <summary>Runs at once a heuristic that would wait for a long search.</summary>
internal sealed class Eager(IHeuristic inner, long budget) : IHeuristic
{
    public HeuristicSchedule Schedule => inner.Schedule with { Share = 0, Slice = budget, Advance = budget };

    /// <summary>Adds the heuristic "eager", which stands for the one of this name.</summary>
    public static void AddTo(Solver solver, string name, long budget = 50_000) =>
        solver.Heuristics.Add("eager", () => new Eager(solver.Heuristics.Create(name), budget));

    public void Run(HeuristicContext context) => inner.Run(context);
}
