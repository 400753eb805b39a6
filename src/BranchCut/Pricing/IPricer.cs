namespace BranchCut;

/// <summary>Which columns improve, given these duals or this proof of infeasibility?</summary>
public interface IPricer
{
    /// <summary>
    /// Adds columns of negative reduced cost. Adding none asserts that there is none outside the LP, so the search must be
    /// exact, and must look past the columns that <see cref="PricingContext.Contains"/> knows: branching may hold those down.
    /// </summary>
    void Price(PricingContext context);
}
