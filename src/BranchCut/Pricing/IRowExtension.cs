namespace BranchCut;

/// <summary>
/// Gives priced columns their coefficients in a constraint, cut or branching row, so that the row stays valid as columns
/// appear. Pricers see it with its dual in <see cref="PricingContext.ExtendedRows"/>. All threads share it: keep it immutable.
/// Rows count as duplicates only if their extensions are equal.
/// </summary>
public interface IRowExtension
{
    /// <summary>The column's coefficient in the row.</summary>
    double Coefficient(Column column);
}
