namespace BranchCut.Optical;

/// <summary>
/// One integer variable for each commodity and path. Where paths are few, as in a ring, all are in the model, and the general
/// cuts and propagation can use their rows; elsewhere they are priced.
/// </summary>
internal sealed class PathFlows : IFlowVariables
{
    private const int FewPaths = 4;

    private readonly Constraint[] served;
    private readonly Dictionary<PathKey, Variable> listed = [];
    private readonly List<Variable>?[][] listedOnArc;

    public PathFlows(Model model, Network network, IReadOnlyList<Commodity> commodities)
    {
        Network = network;
        Commodities = commodities;
        var paths = ListAllIfFew();
        IsPriced = paths is null;
        served = new Constraint[commodities.Count];
        listedOnArc = [.. Enumerable.Range(0, IsPriced ? 0 : network.ArcCount).Select(_ => new List<Variable>?[commodities.Count])];
        for (var c = 0; c < commodities.Count; c++)
        {
            served[c] = paths is null
                ? model.AddOpen(LinearExpression.Zero == commodities[c].Amount, $"serve_{c}")
                : model.Add(paths[c].Sum(route => List(model, new PathKey(c, route))) == commodities[c].Amount, $"serve_{c}");
        }
    }

    public Network Network { get; }

    public IReadOnlyList<Commodity> Commodities { get; }

    public bool IsPriced { get; }

    /// <summary>The row that routes all of a commodity.</summary>
    public Constraint Served(int commodity) => served[commodity];

    /// <summary>Whether any path of the commodity may use the arc.</summary>
    public bool MayUse(int commodity, int arc) => IsPriced
        ? Network.Head(arc) != Commodities[commodity].Source && Network.Tail(arc) != Commodities[commodity].Target
        : listedOnArc[arc][commodity] is not null;

    public Column ColumnOf(PathKey path) => new(path, 0, [new ColumnEntry(served[path.Commodity], 1)]);

    public void AddPricerTo(Solver solver)
    {
        if (IsPriced)
        {
            solver.Pricers.Add("paths", () => new PathPricer(this));
        }
    }

    public Row AtMost(ArcUse use, List<Term> terms, double upper)
    {
        if (IsPriced)
        {
            return new Row(terms, double.NegativeInfinity, upper).Extend(use);
        }

        var all = new List<Term>(terms);
        for (var k = 0; k < use.Commodities.Length; k++)
        {
            foreach (var variable in listedOnArc[use.Arc][use.Commodities[k]] ?? [])
            {
                all.Add(new Term(variable, use.WeightAt(k)));
            }
        }

        return new Row(all, double.NegativeInfinity, upper);
    }

    public void Read(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values, double[][] flows)
    {
        Array.ForEach(flows, Array.Clear);
        foreach (var (path, amount) in Used(variables, values))
        {
            foreach (var arc in path.Route.Arcs)
            {
                flows[arc][path.Commodity] += amount;
            }
        }
    }

    public List<Term> Encode(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn)
    {
        var terms = new List<Term>();
        foreach (var (commodity, route, amount) in routing)
        {
            var path = new PathKey(commodity, route);
            terms.Add(new Term(IsPriced ? addColumn(ColumnOf(path)) : listed[path], amount));
        }

        return terms;
    }

    public List<PathFlow> Decode(Solution solution) =>
        Used(solution.Variables, solution.Values).ConvertAll(used => new PathFlow(used.Path.Commodity, used.Path.Route, (int)used.Amount));

    /// <summary>The paths that carry something at a point.</summary>
    public List<UsedPath> Used(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        var used = new List<UsedPath>();
        foreach (var (path, variable) in listed)
        {
            if (values[variable.Index] > 1e-9)
            {
                used.Add(new UsedPath(path, values[variable.Index]));
            }
        }

        for (var j = 0; IsPriced && j < values.Length; j++)
        {
            if (values[j] > 1e-9 && variables[j].Column?.Key is PathKey path)
            {
                used.Add(new UsedPath(path, values[j]));
            }
        }

        return used;
    }

    private Variable List(Model model, PathKey path)
    {
        var variable = model.AddInteger($"path_{path.Commodity}_{listed.Count}", 0, Commodities[path.Commodity].Amount);
        listed.Add(path, variable);
        foreach (var arc in path.Route.Arcs)
        {
            (listedOnArc[arc][path.Commodity] ??= []).Add(variable);
        }

        return variable;
    }

    private List<List<Route>>? ListAllIfFew()
    {
        var finder = new PathFinder(Network);
        var hops = new double[Network.ArcCount];
        Array.Fill(hops, 1);
        var paths = new List<List<Route>>();
        foreach (var commodity in Commodities)
        {
            paths.Add([.. finder.ByCost(commodity.Source, commodity.Target, hops).Take(FewPaths + 1)]);
            if (paths[^1].Count > FewPaths)
            {
                return null;
            }
        }

        return paths;
    }
}

internal sealed record UsedPath(PathKey Path, double Amount);
