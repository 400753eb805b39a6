using System.Globalization;

namespace BranchCut;

/// <summary>
/// Follows a known solution down the tree, and stops the search at the first cut, fixing, branching or bound that loses it.
/// Once the incumbent is as good, losing it is right, and the watch ends, except for the global cuts of a user's separators.
/// </summary>
internal sealed class SolutionWatch
{
    private readonly Worker worker;
    private readonly double[] values;
    private readonly double value;
    private readonly IReadOnlyList<string> userPlugins;
    private bool isInNode;

    public SolutionWatch(Worker worker, IReadOnlyList<double> solution)
    {
        this.worker = worker;
        values = [.. solution];
        userPlugins = worker.Search.Solver.UserPlugins(worker.Search.Options);
        value = worker.Problem.Offset;
        for (var j = 0; j < values.Length; j++)
        {
            value += worker.Problem.Cost(j) * values[j];
        }

        worker.Domain.OnDeduction = CheckDeduction;
    }

    /// <summary>While set, deductions are about a probe's part of the node.</summary>
    public bool IsProbing { get; set; }

    private bool IsWanted => value < worker.Search.Incumbent.ExactCutoff;

    /// <summary>Notes whether the node that starts now holds the solution.</summary>
    public void Enter(bool holdsSolution) => isInNode = holdsSolution;

    /// <summary>Whether the solution lies in this part of the present node.</summary>
    public bool IsIn(Branch branch) =>
        isInNode && Array.TrueForAll(branch.Changes, Allows) && Array.TrueForAll(branch.Rows, Meets);

    /// <summary>An encoded solution that the model itself refuses would have some innocent bound blamed.</summary>
    public void CheckModel()
    {
        if (worker.Search.Options.EncodeKnownSolution is not null && !worker.Gate.IsInModel(values))
        {
            Lose($"the model: {worker.Gate.Refusal}");
        }
    }

    public void CheckRow(Row row, bool isLocal, PluginCounters finder)
    {
        // Our global cuts may rest on global fixings, and those only hold for better solutions than the incumbent. A user's are always
        // checked, since a quick heuristic would otherwise hide a wrong one.
        var mustHold = IsWanted || (!isLocal && userPlugins.Contains($"the {finder.Kind} \"{finder.Name}\""));
        if ((isInNode || !isLocal) && mustHold && !Meets(row))
        {
            Lose($"a {(isLocal ? "local " : "")}row of the {finder.Kind} \"{finder.Name}\": {row.Describe(NameOf)}");
        }
    }

    public void CheckBound(double bound, string source)
    {
        if (isInNode && IsWanted && bound > value + (1e-6 * (worker.Problem.CostGrain + Math.Abs(value))))
        {
            var claim = double.IsInfinity(bound) ? "infeasibility" : $"the bound {Text(worker.Problem.Sense * bound)}";
            Lose($"{claim}, claimed by {source}, for a solution of value {Text(worker.Problem.Sense * value)}");
        }
    }

    public void CheckSplit(IReadOnlyList<Branch> branches, string rule)
    {
        if (!isInNode || !IsWanted)
        {
            return;
        }

        if (branches.FirstOrDefault(IsIn) is { } holder)
        {
            CheckBound(holder.Bound, $"the branching rule \"{rule}\"");
        }
        else
        {
            Lose($"the branching rule \"{rule}\": no child holds it");
        }
    }

    private static string Text(double number) => number.ToString("G12", CultureInfo.InvariantCulture);

    private void CheckDeduction(BoundChange change, string reason)
    {
        if (isInNode && !IsProbing && IsWanted && !Allows(change))
        {
            Lose($"{reason}: \"{NameOf(change.Index)}\" was limited to [{Text(change.Lower)}, {Text(change.Upper)}]");
        }
    }

    private bool Allows(BoundChange change)
    {
        var known = change.Index < values.Length ? values[change.Index] : 0;
        return known >= change.Lower - Tolerances.Feasibility && known <= change.Upper + Tolerances.Feasibility;
    }

    private bool Meets(Row row) => SolutionGate.Meets(row, values, worker.Problem.Variables);

    private string NameOf(int index) => worker.Problem.Variables[index].Name;

    private void Lose(string cause) =>
        throw new SearchFailure(StopReason.KnownSolutionLost, $"At depth {worker.Depth}, the known solution is lost by {cause}");
}
