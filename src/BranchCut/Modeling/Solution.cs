namespace BranchCut;

/// <summary>A value for every variable, with whole values for the integer ones.</summary>
public sealed class Solution
{
    private readonly Model model;
    private readonly double[] values;

    internal Solution(Model model, IReadOnlyList<Variable> variables, double[] values, double objective)
    {
        this.model = model;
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
    /// <exception cref="ArgumentException">It is a variable of another model.</exception>
    public double this[Variable variable] => variable.IndexIn(model) < values.Length ? values[variable.Index] : 0;

    /// <summary>The value of an expression.</summary>
    public double Value(LinearExpression expression) => expression.Evaluate(model, values);
}
