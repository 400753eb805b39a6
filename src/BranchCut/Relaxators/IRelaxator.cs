namespace BranchCut;

/// <summary>What does this node cost at least, without the LP?</summary>
public interface IRelaxator
{
    /// <summary>
    /// Called at every node, before its LP. It may raise the node's bound, narrow variables, suggest a point, leave a warm start
    /// for the children, and say that the node can be split without an LP.
    /// </summary>
    void Relax(RelaxationContext context);
}
