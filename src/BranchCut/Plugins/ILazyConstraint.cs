namespace BranchCut;

/// <summary>Is this point feasible, and if not, which row says so? It is asked of every incumbent, whatever found it.</summary>
public interface ILazyConstraint
{
    /// <summary>Rows that hold for every feasible point. The candidate is refused if it violates one of them by more than 1e-6.</summary>
    IEnumerable<Row> Check(Solution candidate);
}
