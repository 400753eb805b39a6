namespace BranchCut.Optical;

/// <summary>
/// The <see cref="Model.Meaning"/> of every formulation here: its network, and its capacities by what they are. A list is empty
/// where the problem or the formulation has no such thing.
/// </summary>
/// <param name="Problem">The problem's name, as on the command line.</param>
/// <param name="Network">The network.</param>
/// <param name="Demands">The demands.</param>
public sealed record NetworkModel(string Problem, Network Network, IReadOnlyList<Demand> Demands)
{
    private const int MostListedSets = 4000;

    /// <summary>
    /// The problem with all of its parameters, to be matched by its type: <c>meaning.Posed is ChanceProblem { Alpha: var alpha }</c>.
    /// </summary>
    public object? Posed { get; init; }

    /// <summary>Which paths a demand may take.</summary>
    public RouteLimits Limits { get; init; } = RouteLimits.None;

    /// <summary>For <c>chance</c>: each arc's wavelengths.</summary>
    public IReadOnlyList<LinearExpression> WavelengthsByArc { get; init; } = [];

    /// <summary>For <c>robust</c> and <c>conflict</c>: each link's fibers.</summary>
    public IReadOnlyList<LinearExpression> FibersByLink { get; init; } = [];

    /// <summary>For <c>robust</c>: each link's channels.</summary>
    public IReadOnlyList<LinearExpression> ChannelsByLink { get; init; } = [];

    /// <summary>For <c>protect</c>: each arc's fibers.</summary>
    public IReadOnlyList<LinearExpression> FibersByArc { get; init; } = [];

    /// <summary>For <c>rwa</c>: each arc's lightpaths, in the integer models of the exact method.</summary>
    public IReadOnlyList<LinearExpression> LoadsByArc { get; init; } = [];

    /// <summary>For a <see cref="CapacityProblem"/>, such as <c>loading</c>: each link's capacity, with what is installed.</summary>
    public IReadOnlyList<LinearExpression> CapacityByLink { get; init; } = [];

    /// <summary>
    /// Set it to promise that the rows, cuts and costs that you add treat symmetric links alike and never ask for spare capacity.
    /// The solver then keeps the reductions that rest on this, which it otherwise turns off.
    /// </summary>
    public bool KeepsReductions { get; set; }

    /// <summary>Whether the formulation keeps the demands' flows apart, so that <see cref="Flow"/> can be used.</summary>
    public bool HasFlows => Flows is not null;

    internal DemandFlows? Flows { get; init; }

    private DemandFlows RequiredFlows => Flows ?? throw new InputException(
        $"a plug-in asks for a demand's flow, which this formulation of {Problem} does not have; choose another with --formulation");

    /// <summary>
    /// A demand's flow on one arc, for a row. It counts connections for <c>chance</c>, working and backup lightpaths for <c>protect</c>,
    /// lightpaths for <c>conflict</c>, and for <c>robust</c> the share of the demand, from 0 to 1.
    /// </summary>
    /// <exception cref="InputException">The formulation has no flow for each demand.</exception>
    public FlowExpression Flow(int demand, int arc) => FlowOf([demand], [arc]);

    /// <summary>The same in both directions of a link.</summary>
    /// <exception cref="InputException">The formulation has no flow for each demand.</exception>
    public FlowExpression FlowOnLink(int demand, int link) => FlowOf([demand], [2 * link, (2 * link) + 1]);

    /// <summary>The sum of these demands' flows on these arcs.</summary>
    /// <exception cref="InputException">The formulation has no flow for each demand.</exception>
    public FlowExpression FlowOf(IEnumerable<int> demands, IEnumerable<int> arcs)
    {
        FlowTerm Term(int demand, int arc) => (uint)demand < Demands.Count && (uint)arc < Network.ArcCount
            ? new FlowTerm(demand, arc, 1)
            : throw new ArgumentException($"There is no demand {demand}, or no arc {arc}.");
        return new FlowExpression(RequiredFlows, [.. demands.SelectMany(_ => arcs, Term)], LinearExpression.Zero);
    }

    /// <summary>The flows in a node's LP solution, by demand and then by arc.</summary>
    /// <exception cref="InputException">The formulation has no flow for each demand.</exception>
    public double[][] FlowsAt(NodeContext context) =>
        RequiredFlows.At(context.Variables, context.Values.ToArray(), Demands.Count, Network.ArcCount);

    /// <summary>The flows of a solution, by demand and then by arc.</summary>
    /// <exception cref="InputException">The formulation has no flow for each demand.</exception>
    public double[][] FlowsAt(Solution solution) =>
        RequiredFlows.At(solution.Variables, solution.Values.ToArray(), Demands.Count, Network.ArcCount);

    /// <summary>
    /// The cuts whose two sides are connected, each from both sides, the smallest first. On a large network the list ends after some
    /// thousand. It is computed anew for each call.
    /// </summary>
    public IReadOnlyList<NetworkCut> ListCuts()
    {
        NetworkCut Around(NodeSet nodes) => new(
            [.. Enumerable.Range(0, nodes.Universe).Where(nodes.Contains)],
            nodes.ArcsOut(Network),
            [.. Enumerable.Range(0, Demands.Count).Where(d => nodes.Contains(Demands[d].Source) && !nodes.Contains(Demands[d].Target))]);
        var small = Cutsets.Small(Network, MostListedSets, out _);
        return [.. small.SelectMany(cutset => new[] { cutset.Nodes, cutset.Nodes.Complement() }).Select(Around)];
    }

    /// <summary>A demand's simple paths within <see cref="Limits"/>, lazily, the cheapest first.</summary>
    /// <param name="demand">The demand's index.</param>
    /// <param name="costsByArc">Not negative, and infinite to ban an arc. The default is 1 for each.</param>
    public IEnumerable<Route> Paths(int demand, IReadOnlyList<double>? costsByArc = null)
    {
        var own = Demands[demand];
        double[] costs = [.. costsByArc ?? Enumerable.Repeat(1.0, Network.ArcCount)];
        return new RouteFinder(Network).ByCost(own.Source, own.Target, costs, Limits.Of(own));
    }
}
