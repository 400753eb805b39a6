using System.Reflection;

namespace BranchCut;

/// <summary>The plug-ins that every solver starts with. They use only what a user's plug-in can.</summary>
internal static class BuiltInPlugins
{
    /// <summary>Whether the assembly is one of BranchCut's own libraries.</summary>
    public static bool IsOurs(Assembly assembly) =>
        assembly.GetName().Name is { } name
        && name.StartsWith("BranchCut.", StringComparison.Ordinal) && !name.EndsWith(".Tests", StringComparison.Ordinal);

    public static void AddTo(Solver solver)
    {
        solver.Separators.Add("gomory", () => new GomorySeparator());
        solver.Separators.Add("mir", () => new MirSeparator());
        solver.Separators.Add("knapsack-cover", () => new KnapsackCoverSeparator());

        solver.BranchingRules.Add("most-fractional", () => new MostFractionalBranching(), isDefault: false);
        solver.BranchingRules.Add("pseudocost", () => new ReliabilityBranching(reliability: 0), isDefault: false);
        solver.BranchingRules.Add("strong", () => new ReliabilityBranching(reliability: int.MaxValue), isDefault: false);
        solver.BranchingRules.Add("reliability", () => new ReliabilityBranching(reliability: 2));

        solver.NodeSelectors.Add("best-bound", () => new BestBoundSelector(plunges: false), isDefault: false);
        solver.NodeSelectors.Add("best-bound-plunge", () => new BestBoundSelector(plunges: true));
        solver.NodeSelectors.Add("best-estimate", () => new BestEstimateSelector(plunges: false), isDefault: false);
        solver.NodeSelectors.Add("best-estimate-plunge", () => new BestEstimateSelector(plunges: true), isDefault: false);
        solver.NodeSelectors.Add("depth-first", () => new DepthFirstSelector(), isDefault: false);

        solver.Heuristics.Add("rounding", () => new RoundingHeuristic());
        solver.Heuristics.Add("diving", () => new DivingHeuristic());
        solver.Heuristics.Add("rens", () => new RensHeuristic());
        solver.Heuristics.Add("rins", () => new RinsHeuristic());
    }
}
