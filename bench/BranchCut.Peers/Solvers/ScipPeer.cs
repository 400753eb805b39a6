using static BranchCut.Peers.Solvers.ScipApi;

namespace BranchCut.Peers.Solvers;

/// <summary>SCIP, with its default plug-ins and settings.</summary>
internal static class ScipPeer
{
    public static PeerResult Solve(string mpsPath, PeerLimits limits, Deadline deadline)
    {
        Check(SCIPcreate(out var scip));
        try
        {
            SCIPsetMessagehdlrQuiet(scip, 1);
            Check(SCIPincludeDefaultPlugins(scip));
            if (SCIPreadProb(scip, mpsPath, "mps") != Okay)
            {
                throw new InvalidDataException($"SCIP cannot read '{mpsPath}' as an MPS file.");
            }

            // Signal handlers belong to the whole process, and so to the caller.
            Check(SCIPsetBoolParam(scip, "misc/catchctrlc", 0));
            Check(SCIPsetIntParam(scip, "randomization/randomseedshift", limits.Seed));
            Check(SCIPsetRealParam(scip, "limits/gap", limits.Gap));
            Check(SCIPsetRealParam(scip, "limits/time", deadline.Remaining));
            Check(SCIPsolve(scip));
            return ResultOf(scip);
        }
        finally
        {
            _ = SCIPfree(ref scip);
        }
    }

    private static PeerResult ResultOf(nint scip)
    {
        var hasSolution = SCIPgetNSols(scip) > 0;
        var status = SCIPgetStatus(scip) switch
        {
            Status.Optimal or Status.GapLimit => PeerStatus.Optimal,
            Status.Infeasible => PeerStatus.Infeasible,
            Status.Unbounded => PeerStatus.Unbounded,
            Status.InfeasibleOrUnbounded => PeerStatus.InfeasibleOrUnbounded,
            _ => hasSolution ? PeerStatus.Feasible : PeerStatus.Unknown,
        };
        return new PeerResult(status, hasSolution ? SCIPgetPrimalbound(scip) : null, SCIPgetDualbound(scip), SCIPgetNTotalNodes(scip));
    }

    private static void Check(int code)
    {
        if (code != Okay)
        {
            throw new InvalidOperationException($"SCIP failed with return code {code}.");
        }
    }
}
