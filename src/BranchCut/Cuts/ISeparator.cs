namespace BranchCut;

/// <summary>Which valid inequalities does this point violate?</summary>
/// <remarks>After a hundred rounds in a row without a cut it is asked in every eighth only, until it finds one.</remarks>
public interface ISeparator
{
    /// <summary>Offers cuts to the context. It is called in every round of every node whose LP solution is fractional.</summary>
    void Separate(SeparationContext context);
}
