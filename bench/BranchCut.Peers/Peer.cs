namespace BranchCut.Peers;

/// <summary>A general solver that BranchCut is checked and raced against.</summary>
public enum Peer
{
    /// <summary>The MIP solver of HiGHS.</summary>
    Highs,

    /// <summary>SCIP, with its default plug-ins.</summary>
    Scip,

    /// <summary>CP-SAT of OR-Tools, for pure integer models.</summary>
    CpSat,
}
