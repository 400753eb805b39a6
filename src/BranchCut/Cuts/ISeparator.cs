namespace BranchCut;

/// <summary>Which valid inequalities does this point violate?</summary>
public interface ISeparator
{
    /// <summary>Offers cuts to the context. It is called in every round of every node whose LP solution is fractional.</summary>
    void Separate(SeparationContext context);
}
