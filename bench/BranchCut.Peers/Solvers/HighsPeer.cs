namespace BranchCut.Peers.Solvers;

/// <summary>The MIP solver of HiGHS, with its default settings.</summary>
internal static class HighsPeer
{
    public static PeerResult Solve(string mpsPath, PeerLimits limits, Deadline deadline)
    {
        using var highs = new HighsSession(mpsPath);
        highs.Set("mip_rel_gap", limits.Gap);
        highs.Set("random_seed", limits.Seed);
        return highs.Run(deadline);
    }
}
