namespace BranchCut.Peers.Racing;

/// <summary>Our run of a case beside the best that any peer reached, measure by measure. Every case minimizes.</summary>
internal sealed record Comparison(Run Ours, IReadOnlyList<Run> Peers, double TimeLimit)
{
    public double OurSeconds => Ours.ChargedSeconds(TimeLimit);

    /// <summary>Null if no peer got to try: counting a broken export or a crash as a time-out would flatter us.</summary>
    public double? PeerSeconds => Peers
        .Where(run => run is { Failure: null or Failure.Overran, Result.Status: not PeerStatus.NotApplicable })
        .Min(run => (double?)run.ChargedSeconds(TimeLimit));

    public bool PeerProved => Peers.Any(run => run.Proved);

    public double? PeerObjective => Peers.Min(run => run.Result.Objective);

    public double? PeerBound => Peers.Max(run => run.Result.Bound);

    public double? PeerGap => Peers.Min(run => run.Gap);

    /// <summary>How many times faster we were.</summary>
    public double? SpeedRatio => PeerSeconds / OurSeconds;

    public static List<Comparison> Of(IEnumerable<Run> runs, double timeLimit) =>
    [
        .. runs.GroupBy(run => run.Case.Name).Select(group =>
            new Comparison(group.Single(run => run.Peer is null), [.. group.Where(run => run.Peer is not null)], timeLimit)),
    ];
}
