namespace BranchCut;

/// <summary>Told of bounds, incumbents and nodes; changes nothing. One instance serves all threads, one call at a time.</summary>
public interface ISearchObserver
{
    /// <summary>Called after the event. The search waits meanwhile.</summary>
    void Observe(SearchEvent searchEvent);
}

/// <summary>What happened.</summary>
public enum SearchEventKind
{
    /// <summary>A node was solved.</summary>
    Node,

    /// <summary>The proved bound improved.</summary>
    Bound,

    /// <summary>A better solution was found.</summary>
    Incumbent,
}

/// <summary>One event of a search.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Progress">The state after it.</param>
/// <param name="Incumbent">The best solution, if any.</param>
/// <param name="Finder">For a new incumbent, the name of what found it.</param>
public sealed record SearchEvent(SearchEventKind Kind, SearchProgress Progress, Solution? Incumbent, string? Finder);
