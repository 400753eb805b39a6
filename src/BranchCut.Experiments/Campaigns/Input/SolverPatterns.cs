namespace BranchCut.Experiments.Campaigns;

/// <summary>The patterns that read the logs of well-known solvers. Those of CPLEX and Gurobi follow published logs.</summary>
internal static class SolverPatterns
{
    public static OrderedDictionary<string, Dictionary<string, string>> ByName { get; } = new()
    {
        ["scip"] = new()
        {
            ["objective"] = @"^Primal Bound +: (\S+)",
            ["bound"] = @"^Dual Bound +: (\S+)",
            ["nodes"] = @"^Solving Nodes +: \d+ \(total of (\d+)|^Solving Nodes +: (\d+)",
            ["optimal"] = @"^SCIP Status .*\[(optimal solution found|gap limit reached)\]",
            ["infeasible"] = @"^SCIP Status .*\[infeasible\]",
            ["unbounded"] = @"^SCIP Status .*\[unbounded\]",
            ["infeasible-or-unbounded"] = @"^SCIP Status .*\[infeasible or unbounded\]",
        },

        // HiGHS and CBC report on a model without integer variables in other words, and its value counts only if it is optimal.
        ["highs"] = new()
        {
            ["objective"] = @"^ +Primal bound +(\S+)|^Model status +: Optimal\n(?:.*\n){0,4}Objective value +: +(\S+)",
            ["bound"] = @"^ +Dual bound +(\S+)",
            ["nodes"] = @"^ +Nodes +(\d+)$",
            ["optimal"] = "^( +Status|Model status +:) +Optimal$",
            ["infeasible"] = "^( +Status|Model status +:) +Infeasible$",
            ["unbounded"] = "^( +Status|Model status +:) +Unbounded$",
            ["infeasible-or-unbounded"] = "^( +Status|Model status +:) +Primal infeasible or unbounded$",
        },
        ["cbc"] = new()
        {
            ["objective"] = @"^Objective value: +(\S+)|^Optimal objective (\S+) .*\n+Total time",
            ["bound"] = @"^Lower bound: +(\S+)",
            ["nodes"] = @"^Enumerated nodes: +(\d+)",
            ["optimal"] = @"^Result - Optimal solution found|^Optimal objective .*\n+Total time",
            ["infeasible"] = "^Result - (Problem proven|Linear relaxation) infeasible|^Problem is infeasible",
            ["infeasible-or-unbounded"] =
                "^Pre-processing says infeasible or unbounded|^Result - Linear relaxation unbounded|^Problem is unbounded",
        },
        ["cplex"] = new()
        {
            ["objective"] = @"^MIP - .*Objective = +(\S+)",
            ["bound"] = @"^Current MIP best bound = +(\S+)",
            ["nodes"] = @"Nodes = (\d+)",
            ["optimal"] = "^MIP - Integer optimal",
            ["infeasible"] = @"^MIP - Integer infeasible\.",
            ["unbounded"] = "^MIP - Integer unbounded",
            ["infeasible-or-unbounded"] = "^MIP - (Integer i|I)nfeasible or unbounded",
        },
        ["gurobi"] = new()
        {
            ["objective"] = @"^Best objective (\S+),",
            ["bound"] = @"best bound (\S+),",
            ["nodes"] = @"^Explored (\d+) nodes",
            ["optimal"] = "^Optimal solution found",
            ["infeasible"] = "^Model is infeasible$",
            ["unbounded"] = "^Model is unbounded$",
            ["infeasible-or-unbounded"] = "^Model is infeasible or unbounded",
        },
    };
}
