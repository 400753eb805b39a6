namespace BranchCut.Optical;

/// <summary>
/// For equal loads only the number of connections on an arc matters, so their flows can be summed by source. The model is compact
/// and far smaller than the paper's, but has no variables for polymatroid cuts to hold. A summed flow cannot say how long its paths
/// are, so under route limits each connection has its own.
/// </summary>
internal sealed class AggregatedFormulation : ChanceFormulation
{
    private readonly Dictionary<int, Variable[]> flowFrom = [];
    private readonly WavelengthLevels[] levels;
    private readonly IFlowVariables? ownFlows;

    public AggregatedFormulation(BinomialDimensioning dimensioning, Reductions reductions = Reductions.On)
        : base(dimensioning)
    {
        var capacities = dimensioning.Capacities(dimensioning.Problem.Connections);
        ModelSize.Require(10.0 * (capacities.Length + Network.Nodes.Count) * Network.ArcCount, "--unit U makes the connections fewer");
        var commodities = dimensioning.Commodities;
        ownFlows = commodities.Any(commodity => commodity.IsLimited) ? UnitFlows.Create(Model, Network, commodities) : null;
        foreach (var group in ownFlows is null ? commodities.GroupBy(commodity => commodity.Source) : [])
        {
            Deadline.Check();
            var source = group.Key;
            var total = group.Sum(commodity => commodity.Amount);
            var flow = flowFrom[source] =
            [
                .. Enumerable.Range(0, Network.ArcCount).Select(arc => Model.AddInteger($"f_{source}_{arc}", 0, total)),
            ];
            for (var node = 0; node < Network.Nodes.Count; node++)
            {
                var supply = node == source
                    ? total
                    : -group.Where(commodity => commodity.Target == node).Sum(commodity => commodity.Amount);
                Model.Add(ArcFlows.NetOutflow(Network, flow, node) == supply, $"flow_{source}_{node}");
            }
        }

        levels = new WavelengthLevels[Network.ArcCount];
        for (var arc = 0; arc < levels.Length; arc++)
        {
            var options = (levels[arc] = new WavelengthLevels(Model, Problem, arc, capacities, reductions)).Options;
            var capacity = Enumerable.Range(0, options.Length).Sum(k => capacities[k] * options[k]);
            var carried = ownFlows?.ByDemand().Total(commodities, arc) ?? flowFrom.Values.Sum(flow => flow[arc]);
            Model.Add(carried <= capacity, $"capacity_{arc}");
        }

        var wavelengths = Array.ConvertAll(levels, arc => arc.Wavelengths);
        Minimize(wavelengths, ownFlows);
        AddCutsets(wavelengths);
    }

    public override List<PathFlow> RoutingOf(Solution solution)
    {
        if (ownFlows is not null)
        {
            return ownFlows.Decode(solution);
        }

        var finder = new PathFinder(Network);
        var left = flowFrom.ToDictionary(pair => pair.Key, pair => Array.ConvertAll(pair.Value, variable => solution[variable]));
        var routing = new List<UsedPath>();
        foreach (var (c, commodity) in Dimensioning.Commodities.Index())
        {
            ArcFlows.Extract(finder, c, commodity, left[commodity.Source], routing);
        }

        return WholeFlows.Whole(routing);
    }

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn)
    {
        var terms = Dimensioning.Needs(routing).SelectMany((need, arc) => levels[arc].ValuesOf(need)).ToList();
        terms.AddRange(ownFlows?.Encode(routing, addColumn) ?? []);
        foreach (var (commodity, route, amount) in ownFlows is null ? routing : [])
        {
            foreach (var arc in route.Arcs)
            {
                terms.Add(new Term(flowFrom[Dimensioning.Commodities[commodity].Source][arc], amount));
            }
        }

        return terms;
    }
}
