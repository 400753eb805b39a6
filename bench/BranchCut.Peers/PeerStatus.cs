namespace BranchCut.Peers;

/// <summary>What a solver established about a model.</summary>
public enum PeerStatus
{
    /// <summary>A solution, proved to be within the gap.</summary>
    Optimal,

    /// <summary>A solution, without a proof.</summary>
    Feasible,

    /// <summary>Proved to have no solution.</summary>
    Infeasible,

    /// <summary>The objective improves without end.</summary>
    Unbounded,

    /// <summary>There is no optimum, and the solver did not find out why.</summary>
    InfeasibleOrUnbounded,

    /// <summary>Stopped with neither a solution nor a proof.</summary>
    Unknown,

    /// <summary>CP-SAT only: the model has a continuous variable, or rows that 64-bit integers cannot state.</summary>
    NotApplicable,
}
