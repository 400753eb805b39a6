namespace BranchCut;

/// <summary>A value for every variable, with whole values for the integer ones.</summary>
public sealed class Solution
{
    private readonly double[] values;

    internal Solution(IReadOnlyList<Variable> variables, double[] values, double objective)
    {
        Variables = variables;
        this.values = values;
        Objective = objective;
    }

    /// <summary>The model's variables, then the columns that had been priced when this was found.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>The values by <see cref="Variable.Index"/>.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The objective's value, in the model's own sense.</summary>
    public double Objective { get; }

    /// <summary>The value of a variable.</summary>
    public double this[Variable variable] => variable.Index < values.Length ? values[variable.Index] : 0;

    /// <summary>The value of an expression.</summary>
    public double Value(LinearExpression expression) => expression.Evaluate(values);
}
