namespace BranchCut;

/// <summary>A decision variable: one of a <see cref="Model"/>'s own, or a priced <see cref="BranchCut.Column"/>.</summary>
public sealed class Variable : LinearExpression
{
    internal Variable(Model owner, int index, string name, double lower, double upper, bool isInteger, Column? column = null)
    {
        if (double.IsNaN(lower) || double.IsNaN(upper) || double.IsPositiveInfinity(lower) || double.IsNegativeInfinity(upper))
        {
            throw new ArgumentException($"The variable \"{name}\" has the bounds {lower} and {upper}.");
        }

        Owner = owner;
        Index = index;
        Name = name;
        Lower = lower <= -Tolerances.Infinite ? double.NegativeInfinity : lower;
        Upper = upper >= Tolerances.Infinite ? double.PositiveInfinity : upper;
        IsInteger = isInteger;
        Column = column;
    }

    /// <summary>Its place in every vector of values.</summary>
    public int Index { get; }

    /// <summary>Its name in files and messages.</summary>
    public string Name { get; }

    /// <summary>Its lower bound in the model. One of -1e20 or less counts as none.</summary>
    public double Lower { get; }

    /// <summary>Its upper bound in the model. One of 1e20 or more counts as none.</summary>
    public double Upper { get; }

    /// <summary>Whether it takes whole values only.</summary>
    public bool IsInteger { get; }

    /// <summary>Fractional variables of the highest priority are branched on first. The default is 0.</summary>
    public int Priority { get; set; }

    /// <summary>The column that it was priced from, or null for a model's own variable.</summary>
    public Column? Column { get; }

    internal Model Owner { get; }

    /// <summary>The change of its value that tolerances are measured against: 1, or its whole range if that is less.</summary>
    internal double Grain => IsInteger || Upper <= Lower ? 1 : Math.Min(1, Upper - Lower);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Its index, which in any other model would silently stand for another variable.</summary>
    internal int IndexIn(Model model) => ReferenceEquals(Owner, model)
        ? Index
        : throw new ArgumentException(
            $"The variable \"{Name}\" is of another model, \"{Owner.Name}\". Use the variables that this \"{model.Name}\" made.");
}
