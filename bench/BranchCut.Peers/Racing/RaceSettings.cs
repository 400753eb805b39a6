namespace BranchCut.Peers.Racing;

/// <summary>The conditions of a race. Paths are absolute, and without a seed each solver takes its own default.</summary>
internal sealed record RaceSettings(string BranchCut, string DataFolder, IReadOnlyList<Peer> Peers, double TimeLimit, int? Seed, int Jobs)
{
    /// <summary>When a run is ended. Solvers look at their clocks only now and then, so a little past the limit is normal.</summary>
    public TimeSpan Patience => TimeSpan.FromSeconds((1.5 * TimeLimit) + 10);

    /// <summary>When an export is ended. It is not timed, so a short limit must not cut it off.</summary>
    public TimeSpan ExportPatience => Patience + TimeSpan.FromMinutes(10);
}
