namespace BranchCut.Optical;

/// <summary>
/// A model's routing variables, seen as the amount x(c, a) of each commodity c on each arc a. Separators and heuristics that
/// speak of x work on arc flows and on priced paths alike.
/// </summary>
internal interface IFlowVariables
{
    /// <summary>The row Σ weight · x(c, arc) + terms ≤ upper. Weights must not be negative.</summary>
    Row AtMost(ArcUse use, List<Term> terms, double upper);

    /// <summary>Fills in x, by arc and then by commodity.</summary>
    void Read(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values, double[][] flows);

    /// <summary>The values of a routing.</summary>
    List<Term> Encode(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn);

    /// <summary>The routing of a solution, without any cycles that it holds.</summary>
    List<PathFlow> Decode(Solution solution);
}
