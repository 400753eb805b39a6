namespace BranchCut.Optical;

/// <summary>
/// Stage one as the local searches see it: the links and then the transit sets are resources, with room that the fibers decide.
/// </summary>
internal sealed class Resources : FiberNetwork
{
    private const int CandidatesWithoutLimit = 30;

    private readonly ILookup<int, int> setsAtNode;
    private readonly int[][] setsOfLink;
    private readonly Way[]?[] ways;

    public Resources(ConflictProblem problem)
    {
        Problem = problem;
        Commodities = Commodity.Of(problem.Demands, problem.Limits);
        Allowed = problem.Paths is { } count ? PathOptions.Shortest(Network, Commodities, problem.Lengths, count) : null;
        Sets = TransitSet.Of(problem);
        setsAtNode = Enumerable.Range(0, Sets.Count).ToLookup(set => Sets[set].Node);
        var sets = Sets.SelectMany((set, k) => set.Links.Select(link => KeyValuePair.Create(link, Links + k)))
            .ToLookup(entry => entry.Key, entry => entry.Value);
        setsOfLink = [.. Network.Links.Select(link => sets[link.Index].ToArray())];
        Traffic = new TrafficMatrix(Network, Commodities);
        ways = new Way[]?[Commodities.Count];
    }

    public ConflictProblem Problem { get; }

    public override Network Network => Problem.Network;

    public override int Wavelengths => Problem.Wavelengths;

    public override bool IsByLink => true;

    public override double[] Prices => Problem.Prices;

    public override LinkTerms Range => Problem.Range;

    public override IReadOnlyList<Commodity> Commodities { get; }

    public TrafficMatrix Traffic { get; }

    public Route[][]? Allowed { get; }

    public List<TransitSet> Sets { get; }

    public int Links => Network.Links.Count;

    public override int Count => Links + Sets.Count;

    /// <summary>
    /// A commodity's paths to choose from, shortest first: the allowed ones, or else some short ones. Any thread may ask.
    /// </summary>
    public Way[] WaysOf(int commodity) =>
        ways[commodity] ??= Array.ConvertAll(
            Allowed?[commodity] ?? PathOptions.Shortest(Network, [Commodities[commodity]], UsableLengths(), CandidateCount)[0], WayOf);

    public Way ShortestWay(int commodity) =>
        WayOf(Allowed?[commodity][0] ?? PathOptions.Shortest(Network, [Commodities[commodity]], UsableLengths(), count: 1)[0][0]);

    public Way WayOf(Route route)
    {
        var resources = new List<int>();
        for (var hop = 0; hop < route.Hops; hop++)
        {
            resources.Add(Network.LinkOf(route.Arcs[hop]));
        }

        for (var hop = 1; hop < route.Hops; hop++)
        {
            foreach (var set in setsAtNode[Network.Tail(route.Arcs[hop])])
            {
                if (Sets[set].Holds(route.Arcs[hop - 1], route.Arcs[hop]))
                {
                    resources.Add(Links + set);
                }
            }
        }

        return new Way(route, [.. resources]);
    }

    public override double MostFibers(int duct) => Range.Most(duct, FiberCover.Enough(Problem));

    public override int RoomOf(int resource, IReadOnlyList<int> fibers) =>
        UnitsOf(resource < Links ? fibers[resource] : Sets[resource - Links].Pairs(fibers));

    public override int[] DependentsOf(int duct) => setsOfLink[duct];

    public override IWayFinder CreateFinder() => new Finder(this);

    /// <summary>The fibers that a cut needs.</summary>
    public double Crossing(Cutset cutset) => (double)Traffic.Crossing(cutset.Nodes) / Problem.Wavelengths;

    // A path costs a search for each of its nodes, so a large problem gets fewer.
    private int CandidateCount => (int)Math.Clamp(2e6 / (1.0 + ((double)Commodities.Count * Network.ArcCount)), 3, CandidatesWithoutLimit);

    private double[] UsableLengths() =>
        [.. Problem.Lengths.Select((length, link) => Problem.Range.IsOpen(link) ? length : double.PositiveInfinity)];

    private sealed class Finder(Resources resources) : IWayFinder
    {
        private readonly RouteFinder paths = new(resources.Network);

        public int Work { get; private set; }

        public Way? Find(int commodity, double[] costsByArc)
        {
            var own = resources.Commodities[commodity];
            var costs = resources.Range.HasMax ? resources.Range.BanClosed(costsByArc) : costsByArc;
            var allowed = resources.Allowed?[commodity];
            Work = 1 + ((allowed?.Length / 20) ?? ((own.IsLimited ? 5 : 1) * paths.Work));
            var route = allowed?.MinBy(path => path.Cost(costs)) ?? paths.Cheapest(own.Source, own.Target, costs, own.Limits);
            return route is null ? null : resources.WayOf(route);
        }
    }
}
