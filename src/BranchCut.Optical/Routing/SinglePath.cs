namespace BranchCut.Optical;

/// <summary>
/// Binary variables for the arcs of one path within a commodity's limits. A flow of several units cannot say how long each of its
/// paths is, so under limits a model without path variables has one of these for each unit.
/// </summary>
internal sealed class SinglePath
{
    private readonly Network network;
    private readonly Commodity commodity;

    // By layer, whether the path lies in it; empty where there is only one.
    private readonly Variable[] isInLayer;

    /// <param name="model">The model.</param>
    /// <param name="network">The network.</param>
    /// <param name="commodity">Its ends and limits.</param>
    /// <param name="name">Tells its variables and rows from those of other paths.</param>
    /// <param name="layers">The copies of the network, such as wavelengths, of which the path keeps to one.</param>
    public SinglePath(Model model, Network network, Commodity commodity, string name, int layers = 1)
    {
        Deadline.Check();
        this.network = network;
        this.commodity = commodity;
        Variable[] AddLayer(int layer) =>
            [.. Enumerable.Range(0, network.ArcCount).Select(arc => model.AddBinary($"x_{name}_{layer}_{arc}"))];
        Takes = [.. Enumerable.Range(0, layers).Select(AddLayer)];
        isInLayer = layers == 1 ? [] : [.. Takes.Select((_, layer) => model.AddBinary($"layer_{name}_{layer}"))];
        if (layers > 1)
        {
            model.Add(isInLayer.Sum() == 1, $"layer_{name}");
        }

        foreach (var (layer, onArcs) in Takes.Index())
        {
            var units = layers == 1 ? (LinearExpression)1 : isInLayer[layer];
            for (var node = 0; node < network.Nodes.Count; node++)
            {
                var sign = node == commodity.Source ? 1 : node == commodity.Target ? -1 : 0;
                model.Add(ArcFlows.NetOutflow(network, onArcs, node) == sign * units, $"flow_{name}_{layer}_{node}");
            }
        }

        if (commodity.Limits.MaxHops is { } hops)
        {
            model.Add(Takes.Sum(onArcs => onArcs.Sum()) <= hops, $"hops_{name}");
        }

        if (commodity.Limits.MaxLength is { } km)
        {
            var lengths = network.RequireLengths().ByArc();
            model.Add(Takes.Sum(onArcs => onArcs.Zip(lengths).Sum(arc => arc.Second * arc.First)) <= km, $"length_{name}");
        }
    }

    /// <summary>By layer and then by arc.</summary>
    public Variable[][] Takes { get; }

    public IEnumerable<Variable> On(int arc) => Takes.Select(onArcs => onArcs[arc]);

    public int LayerAt(Solution solution) => Math.Max(0, Array.FindIndex(isInLayer, chosen => solution[chosen] > 0.5));

    /// <summary>The path of a solution. It leaves out any cycles, and so is within the limits too.</summary>
    public Route RouteAt(ReadOnlySpan<double> values, int layer = 0)
    {
        var costs = new double[network.ArcCount];
        for (var arc = 0; arc < costs.Length; arc++)
        {
            costs[arc] = values[Takes[layer][arc].Index] > 0.5 ? 1 : double.PositiveInfinity;
        }

        return new PathFinder(network).Shortest(commodity.Source, commodity.Target, costs)!;
    }

    public IEnumerable<Term> ValuesOf(Route route, int layer = 0) =>
        route.Arcs.ToArray().Select(arc => Takes[layer][arc]).Concat(isInLayer.Skip(layer).Take(1)).Select(taken => new Term(taken, 1));
}
