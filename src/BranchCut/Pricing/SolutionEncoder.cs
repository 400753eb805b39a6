namespace BranchCut;

/// <summary>Gives a solution's values by <see cref="Variable.Index"/>, where it may need priced columns.</summary>
/// <param name="addColumn">The variable of a column, which is added unless its key is known.</param>
public delegate double[] SolutionEncoder(Func<Column, Variable> addColumn);
