namespace BranchCut.Optical;

/// <summary>
/// A problem's demands as commodities of one unit each, which routes share. Demands that may be split and are alike but for their
/// size form one commodity. Where a link's directions share its capacity, a demand and its reverse are alike too.
/// </summary>
internal sealed class Traffic
{
    private readonly CapacityProblem problem;
    private readonly List<int[]> members;

    public Traffic(CapacityProblem problem)
    {
        this.problem = problem;
        var withTraffic = Enumerable.Range(0, problem.Demands.Count).Where(d => problem.Demands[d].Value > 0);
        members = [.. withTraffic.GroupBy(KindOf, (_, alike) => alike.ToArray())];
        Commodities = [.. members.Select(alike => KindOf(alike[0]) with { Demand = alike[0] })];
        Sizes = [.. members.Select(alike => (double)alike.Sum(d => problem.Demands[d].Value))];
        Total = Sizes.Sum();
        BySource = [.. Enumerable.Range(0, Sizes.Length).GroupBy(c => Commodities[c].Source, (_, all) => all.ToArray())];
    }

    public IReadOnlyList<Commodity> Commodities { get; }

    /// <summary>By commodity, the capacity that all of it takes.</summary>
    public double[] Sizes { get; }

    public double Total { get; }

    /// <summary>The commodities, in groups with a common source.</summary>
    public int[][] BySource { get; }

    /// <summary>Each demand's part of a routing in shares.</summary>
    public List<CapacityRoute> RoutesOf(IEnumerable<UsedPath> routing)
    {
        var routes =
            from used in routing
            from d in members[used.Path.Commodity]
            let isReversed = problem.Demands[d].Source != Commodities[used.Path.Commodity].Source
            let route = isReversed ? new Route(used.Path.Route.Arcs.ToArray().Reverse().Select(Network.Reverse)) : used.Path.Route
            orderby d
            select new CapacityRoute(d, route, used.Amount * (double)problem.Demands[d].Value);
        return [.. routes];
    }

    private Commodity KindOf(int index)
    {
        var (source, target, _) = problem.Demands[index];
        var turns = problem.Sharing == LinkSharing.Together && source > target;
        return new Commodity(problem.IsSinglePath ? index : 0, turns ? target : source, turns ? source : target, 1)
        {
            Limits = problem.Limits[index],
        };
    }
}
