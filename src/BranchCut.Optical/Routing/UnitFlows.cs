namespace BranchCut.Optical;

/// <summary>Arc flows in whole units under route limits: a <see cref="SinglePath"/> for each unit of each commodity.</summary>
internal sealed class UnitFlows : IFlowVariables
{
    private readonly IReadOnlyList<Commodity> commodities;
    private readonly SinglePath[][] paths;

    private UnitFlows(Model model, Network network, IReadOnlyList<Commodity> commodities)
    {
        ModelSize.Require(5 * commodities.Sum(c => (double)c.Amount) * network.ArcCount, "the default formulation is far smaller");
        this.commodities = commodities;
        SinglePath[] PathsOf(Commodity commodity, int c) =>
            [.. Enumerable.Range(0, commodity.Amount).Select(unit => new SinglePath(model, network, commodity, $"{c}_{unit}"))];
        paths = [.. commodities.Select(PathsOf)];
    }

    /// <summary>The smallest whole arc flows that keep to the commodities' limits.</summary>
    public static IFlowVariables Create(Model model, Network network, IReadOnlyList<Commodity> commodities) =>
        commodities.Any(commodity => commodity.IsLimited)
            ? new UnitFlows(model, network, commodities)
            : new ArcFlows(model, network, commodities);

    public Row AtMost(ArcUse use, List<Term> terms, double upper)
    {
        var flows =
            from arc in use.Arcs
            from k in Enumerable.Range(0, use.Commodities.Length)
            from variable in On(use.Commodities[k], arc)
            select new Term(variable, use.WeightAt(k));
        return new Row([.. terms, .. flows], double.NegativeInfinity, upper);
    }

    public DemandFlows ByDemand() => DemandFlows.Listed(commodities, On);

    public void Read(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values, double[][] flows)
    {
        var point = values.ToArray();
        foreach (var (arc, onArc) in flows.Index())
        {
            for (var c = 0; c < paths.Length; c++)
            {
                onArc[c] = On(c, arc).Sum(variable => point[variable.Index]);
            }
        }
    }

    public List<Term> Encode(IEnumerable<UsedPath> routing, Func<Column, Variable> addColumn) =>
    [
        .. from own in routing.GroupBy(used => used.Path.Commodity)
           from unit in own.SelectMany(used => Enumerable.Repeat(used.Path.Route, (int)used.Amount)).Zip(paths[own.Key])
           from term in unit.Second.ValuesOf(unit.First)
           select term,
    ];

    /// <summary>The paths of a point, which must be whole.</summary>
    public List<UsedPath> Used(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        var point = values.ToArray();
        return [.. paths.SelectMany((own, c) => own.Select(path => new UsedPath(new PathKey(c, path.RouteAt(point)), 1)))];
    }

    private IEnumerable<Variable> On(int commodity, int arc) => paths[commodity].SelectMany(path => path.On(arc));
}
