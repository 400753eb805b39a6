namespace BranchCut;

/// <summary>One variable of a row, with its coefficient.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Coefficient">Its weight.</param>
public readonly record struct Term(Variable Variable, double Coefficient);
