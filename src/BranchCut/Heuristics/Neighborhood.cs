namespace BranchCut;

/// <summary>Bounds on the integer variables, gathered for a subproblem.</summary>
internal sealed class Neighborhood(HeuristicContext context)
{
    private readonly double[] lower = [.. context.Variables.Select(variable => variable.Lower)];
    private readonly double[] upper = [.. context.Variables.Select(variable => variable.Upper)];
    private int fixedCount;

    public List<Variable> Integers { get; } = [.. context.Variables.Where(variable => variable.IsInteger)];

    public void Limit(Variable variable, double least, double most)
    {
        lower[variable.Index] = least;
        upper[variable.Index] = most;
        fixedCount += least == most ? 1 : 0;
    }

    /// <summary>Solves it if this share of the integer variables is fixed; otherwise it is hardly easier than the problem.</summary>
    public void SolveIfFixed(double share)
    {
        if (fixedCount >= share * Integers.Count)
        {
            context.SolveSubproblem(lower, upper);
        }
    }
}
