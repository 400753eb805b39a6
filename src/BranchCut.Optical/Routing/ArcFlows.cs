namespace BranchCut.Optical;

/// <summary>One variable for each commodity and arc, with flow conservation at every node.</summary>
internal sealed class ArcFlows : IFlowVariables
{
    private readonly Network network;
    private readonly IReadOnlyList<Commodity> commodities;
    private readonly Variable[][] amounts;

    public ArcFlows(Model model, Network network, IReadOnlyList<Commodity> commodities, bool isInteger = true)
    {
        ModelSize.Require(3.0 * commodities.Count * network.ArcCount, "the default formulation is far smaller");
        this.network = network;
        this.commodities = commodities;
        amounts = new Variable[commodities.Count][];
        for (var c = 0; c < commodities.Count; c++)
        {
            Deadline.Check();
            var commodity = commodities[c];
            Variable Add(string name) =>
                isInteger ? model.AddInteger(name, 0, commodity.Amount) : model.AddContinuous(name, 0, commodity.Amount);
            amounts[c] = [.. Enumerable.Range(0, network.ArcCount).Select(arc => Add($"x_{c}_{arc}"))];
            for (var node = 0; node < network.Nodes.Count; node++)
            {
                var supply = node == commodity.Source ? commodity.Amount : node == commodity.Target ? -commodity.Amount : 0;
                model.Add(NetOutflow(network, amounts[c], node) == supply, $"flow_{c}_{node}");
            }
        }
    }

    public Variable this[int commodity, int arc] => amounts[commodity][arc];

    public static LinearExpression NetOutflow(Network network, Variable[] onArcs, int node)
    {
        var sum = LinearExpression.Zero;
        foreach (var arc in network.ArcsOut(node))
        {
            sum += onArcs[arc] - onArcs[Network.Reverse(arc)];
        }

        return sum;
    }

    /// <summary>Takes paths for a commodity out of a flow from its source, which may serve other targets too.</summary>
    public static void Extract(PathFinder finder, int index, Commodity commodity, double[] flow, List<UsedPath> routing)
    {
        const double noise = 1e-9;
        double[] Costs() => Array.ConvertAll(flow, amount => amount > noise ? 1 : double.PositiveInfinity);
        for (double left = commodity.Amount; left > noise && finder.Shortest(commodity.Source, commodity.Target, Costs()) is { } route;)
        {
            var amount = Math.Min(left, route.Arcs.ToArray().Min(arc => flow[arc]));
            foreach (var arc in route.Arcs)
            {
                flow[arc] -= amount;
            }

            left -= amount;
            routing.Add(new UsedPath(new PathKey(index, route), amount));
        }
    }

    public Row AtMost(ArcUse use, List<Term> terms, double upper) => new(
        [.. terms, .. use.Arcs.SelectMany(arc => use.Commodities.Select((c, k) => new Term(amounts[c][arc], use.WeightAt(k))))],
        double.NegativeInfinity,
        upper);

    public DemandFlows ByDemand() => DemandFlows.Listed(commodities, (c, arc) => [amounts[c][arc]]);

    public void Read(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values, double[][] flows)
    {
        for (var c = 0; c < amounts.Length; c++)
        {
            for (var arc = 0; arc < flows.Length; arc++)
            {
                flows[arc][c] = values[amounts[c][arc].Index];
            }
        }
    }

    public List<Term> Encode(IEnumerable<UsedPath> routing, Func<Column, Variable> addColumn) =>
        [.. routing.SelectMany(used => used.Path.Route.Arcs.ToArray()
            .Select(arc => new Term(amounts[used.Path.Commodity][arc], used.Amount)))];

    public List<UsedPath> Used(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        var point = values.ToArray();
        var finder = new PathFinder(network);
        var routing = new List<UsedPath>();
        for (var c = 0; c < commodities.Count; c++)
        {
            Extract(finder, c, commodities[c], Array.ConvertAll(amounts[c], variable => point[variable.Index]), routing);
        }

        return routing;
    }
}
