namespace BranchCut;

/// <summary>A column's coefficient in one open constraint.</summary>
/// <param name="Constraint">A constraint added by <see cref="Model.AddOpen"/>.</param>
/// <param name="Coefficient">The column's weight in it.</param>
public readonly record struct ColumnEntry(Constraint Constraint, double Coefficient);

/// <summary>A nonnegative variable that is made during the search.</summary>
/// <param name="key">What it stands for, such as a path. Two columns are the same if their keys are equal.</param>
/// <param name="cost">Its coefficient in the objective, in the model's own sense.</param>
/// <param name="entries">Its coefficients in the open constraints that have no extension.</param>
public sealed class Column(object key, double cost, IEnumerable<ColumnEntry> entries)
{
    /// <summary>What it stands for. Two columns are the same if their keys are equal.</summary>
    public object Key { get; } = key;

    /// <summary>Its coefficient in the objective, in the model's own sense.</summary>
    public double Cost { get; } = cost;

    /// <summary>Its coefficients in the open constraints that have no extension.</summary>
    public IReadOnlyList<ColumnEntry> Entries { get; } = [.. entries];

    /// <summary>Whether it takes whole values only. The default is true.</summary>
    public bool IsInteger { get; init; } = true;

    /// <summary>Its upper bound. The default is none.</summary>
    public double Upper { get; init; } = double.PositiveInfinity;
}
