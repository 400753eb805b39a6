namespace BranchCut;

/// <summary>Unwinds a worker from a fault that ends the search but leaves the best solution good.</summary>
internal sealed class SearchFailure(StopReason reason, string message, Exception? cause = null) : Exception(message, cause)
{
    public StopReason Reason { get; } = reason;

    /// <summary>Whether the model or a plug-in broke its contract, so that the solve throws rather than return a result.</summary>
    public bool IsMisuse { get; init; }
}
