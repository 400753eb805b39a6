namespace BranchCut.Optical;

/// <summary>
/// A model's routing variables, seen as the amount x(c, a) of each commodity c on each arc a. Separators and heuristics that
/// speak of x work on arc flows and on priced paths alike.
/// </summary>
internal interface IFlowVariables
{
    /// <summary>The row Σ weight · x(c, arc) + terms ≤ upper. Weights must not be negative.</summary>
    Row AtMost(ArcUse use, List<Term> terms, double upper);

    /// <summary>The same flows by demand, for a user's rows.</summary>
    DemandFlows ByDemand();

    /// <summary>Fills in x, by arc and then by commodity.</summary>
    void Read(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values, double[][] flows);

    /// <summary>The values of a routing.</summary>
    List<Term> Encode(IEnumerable<UsedPath> routing, Func<Column, Variable> addColumn);

    /// <summary>The paths that carry something at a point, without any cycles that it holds.</summary>
    List<UsedPath> Used(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values);
}

/// <summary>An amount, whole or not, on a path.</summary>
internal sealed record UsedPath(PathKey Path, double Amount);

/// <summary>The same for routings in whole units.</summary>
internal static class WholeFlows
{
    public static List<Term> Encode(this IFlowVariables flows, IEnumerable<PathFlow> routing, Func<Column, Variable> addColumn) =>
        flows.Encode(routing.Select(path => new UsedPath(new PathKey(path.Commodity, path.Route), path.Amount)), addColumn);

    public static List<PathFlow> Decode(this IFlowVariables flows, Solution solution) =>
        Whole(flows.Used(solution.Variables, solution.Values));

    public static List<PathFlow> Whole(List<UsedPath> paths) =>
        paths.ConvertAll(used => new PathFlow(used.Path.Commodity, used.Path.Route, (int)Math.Round(used.Amount)));
}
