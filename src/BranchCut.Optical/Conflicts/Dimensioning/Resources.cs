namespace BranchCut.Optical;

/// <summary>A route, and the resources that a lightpath on it takes one unit of.</summary>
internal sealed record Way(Route Route, int[] Resources);

/// <summary>
/// Stage one as the local searches see it: the links and then the transit sets are resources, with room that the fibers decide.
/// </summary>
internal sealed class Resources
{
    private const int CandidatesWithoutLimit = 30;

    private readonly ILookup<int, int> setsAtNode;
    private readonly Way[]?[] ways;

    public Resources(ConflictProblem problem)
    {
        Problem = problem;
        Commodities = Commodity.Of(problem.Demands, problem.Limits);
        Allowed = problem.Paths is { } count ? PathOptions.Shortest(Network, Commodities, problem.Lengths, count) : null;
        Sets = TransitSet.Of(problem);
        setsAtNode = Enumerable.Range(0, Sets.Count).ToLookup(set => Sets[set].Node);
        ways = new Way[]?[Commodities.Count];
    }

    public ConflictProblem Problem { get; }

    public Network Network => Problem.Network;

    public IReadOnlyList<Commodity> Commodities { get; }

    public Route[][]? Allowed { get; }

    public List<TransitSet> Sets { get; }

    public int Links => Network.Links.Count;

    public int Count => Links + Sets.Count;

    /// <summary>
    /// A commodity's paths to choose from, shortest first: the allowed ones, or else some short ones. Any thread may ask.
    /// </summary>
    public Way[] WaysOf(int commodity) =>
        ways[commodity] ??= Array.ConvertAll(
            Allowed?[commodity] ?? PathOptions.Shortest(Network, [Commodities[commodity]], UsableLengths(), CandidateCount)[0], WayOf);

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

    /// <summary>By resource, the lightpaths that fit.</summary>
    public int[] Room(IReadOnlyList<int> fibers) =>
        [.. fibers.Concat(Sets.Select(set => set.Pairs(fibers)))
            .Select(count => (int)Math.Min((long)count * Problem.Wavelengths, int.MaxValue))];

    /// <summary>The fibers that a cut needs.</summary>
    public double Crossing(Cutset cutset) =>
        (double)Commodities.Sum(own => own.Crosses(cutset.Nodes) ? own.Amount : 0) / Problem.Wavelengths;

    // A path costs a search for each of its nodes, so a large problem gets fewer.
    private int CandidateCount => (int)Math.Clamp(2e6 / (1.0 + ((double)Commodities.Count * Network.ArcCount)), 3, CandidatesWithoutLimit);

    private double[] UsableLengths() =>
        [.. Problem.Lengths.Select((length, link) => Problem.Range.IsOpen(link) ? length : double.PositiveInfinity)];
}
