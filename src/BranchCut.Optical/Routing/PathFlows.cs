namespace BranchCut.Optical;

/// <summary>
/// One variable for each commodity and path. Where paths are few, as in a ring, all are in the model, and the general
/// cuts and propagation can use their rows; elsewhere they are priced.
/// </summary>
internal sealed class PathFlows : IFlowVariables
{
    private const int FewPaths = 4;

    private readonly Constraint[] served;
    private readonly NodeDistances distances;
    private readonly Dictionary<PathKey, Variable> listed = [];
    private readonly List<Variable>?[][] listedOnArc;

    public PathFlows(Model model, Network network, IReadOnlyList<Commodity> commodities, PathOptions? options = null)
    {
        Options = options ?? new PathOptions();
        Network = network;
        Commodities = commodities;
        distances = new NodeDistances(network);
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

    public PathOptions Options { get; }

    public bool IsPriced { get; }

    /// <summary>The row that routes all of a commodity.</summary>
    public Constraint Served(int commodity) => served[commodity];

    /// <summary>Whether any path of the commodity may use the arc.</summary>
    public bool MayUse(int commodity, int arc) => IsPriced
        ? Network.Head(arc) != Commodities[commodity].Source && Network.Tail(arc) != Commodities[commodity].Target
            && distances.MayPass(Commodities[commodity], arc)
        : listedOnArc[arc][commodity] is not null;

    public Column ColumnOf(PathKey path) => new(path, 0, [new ColumnEntry(served[path.Commodity], 1)]) { IsInteger = Options.IsInteger };

    public PricedRoute Priced(int commodity, Route route, double floor) => new(ColumnOf(new PathKey(commodity, route)), floor);

    /// <summary>For an oracle: those of a commodity's <see cref="PathOptions.Allowed"/> paths that cost less, cheapest first.</summary>
    public IEnumerable<PricedRoute> AllowedBelow(double limit, int commodity, Func<Route, double> costOf) =>
        Options.Allowed![commodity].Where(route => costOf(route) < limit).OrderBy(costOf)
            .Select(route => Priced(commodity, route, costOf(route)));

    /// <summary>Prices the paths, unless all are listed. Rows other than <see cref="ArcUse"/>s need an oracle that knows them.</summary>
    public void AddPricerTo(Solver solver, Func<IRouteOracle>? createOracle = null)
    {
        if (IsPriced)
        {
            solver.Pricers.Add("paths", () => new RoutePricer(Commodities, served, createOracle?.Invoke() ?? new PathOracle(this)));
        }
    }

    public Row AtMost(ArcUse use, List<Term> terms, double upper)
    {
        if (IsPriced)
        {
            return new Row(terms, double.NegativeInfinity, upper).Extend(use);
        }

        var all = new List<Term>(terms);
        foreach (var arc in use.Arcs)
        {
            for (var k = 0; k < use.Commodities.Length; k++)
            {
                foreach (var variable in listedOnArc[arc][use.Commodities[k]] ?? [])
                {
                    all.Add(new Term(variable, use.WeightAt(k)));
                }
            }
        }

        return new Row(all, double.NegativeInfinity, upper);
    }

    /// <summary>The row Σ over paths of what the extension says · amount + terms ≤ upper. Its oracle must know the extension.</summary>
    public Row AtMost(IRowExtension weights, List<Term> terms, double upper) => IsPriced
        ? new Row(terms, double.NegativeInfinity, upper).Extend(weights)
        : new Row(
            [.. terms, .. listed.Select(path => new Term(path.Value, weights.Coefficient(ColumnOf(path.Key))))],
            double.NegativeInfinity,
            upper);

    public DemandFlows ByDemand()
    {
        ColumnRoute RouteOf(PathKey path) => new(Commodities[path.Commodity].Demand, path.Route.Arcs.ToArray());
        return IsPriced
            ? DemandFlows.Priced(column => RouteOf((PathKey)column.Key))
            : DemandFlows.Listed(Commodities, (c, arc) => listedOnArc[arc][c] ?? []);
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

    public List<Term> Encode(IEnumerable<UsedPath> routing, Func<Column, Variable> addColumn) =>
        [.. routing.Select(used => new Term(IsPriced ? addColumn(ColumnOf(used.Path)) : listed[used.Path], used.Amount))];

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
        var name = $"path_{path.Commodity}_{listed.Count}";
        var amount = Commodities[path.Commodity].Amount;
        var variable = Options.IsInteger ? model.AddInteger(name, 0, amount) : model.AddContinuous(name, 0, amount);
        listed.Add(path, variable);
        foreach (var arc in path.Route.Arcs)
        {
            (listedOnArc[arc][path.Commodity] ??= []).Add(variable);
        }

        return variable;
    }

    private List<List<Route>>? ListAllIfFew()
    {
        if (Options.Allowed is { } allowed)
        {
            return Options.ListsAll || allowed.All(routes => routes.Length <= FewPaths)
                ? [.. allowed.Select(routes => routes.ToList())]
                : null;
        }

        var finder = new RouteFinder(Network);
        var hops = Array.ConvertAll(Options.FreeCosts(Network), cost => cost + 1);
        var paths = new List<List<Route>>();
        foreach (var commodity in Commodities)
        {
            Deadline.Check();
            paths.Add([.. finder.ByCost(commodity.Source, commodity.Target, hops, commodity.Limits).Take(FewPaths + 1)]);
            if (paths[^1].Count > FewPaths)
            {
                return null;
            }
        }

        return paths;
    }
}

/// <summary>Which paths a model has, and how.</summary>
internal sealed record PathOptions
{
    public bool IsInteger { get; init; } = true;

    /// <summary>By commodity, the only paths that it may take; null for all.</summary>
    public IReadOnlyList<Route[]>? Allowed { get; init; }

    /// <summary>Whether the allowed paths are all in the model, however many they are.</summary>
    public bool ListsAll { get; init; }

    /// <summary>Whether an arc may be used at all; null if every one may.</summary>
    public Func<int, bool>? IsOpen { get; init; }

    /// <summary>By arc, zero, or infinity where the arc may not be used.</summary>
    public double[] FreeCosts(Network network) =>
        [.. Enumerable.Range(0, network.ArcCount).Select(arc => IsOpen?.Invoke(arc) ?? true ? 0 : double.PositiveInfinity)];

    /// <summary>Every path of each commodity within its limits, for a model that lists them.</summary>
    /// <exception cref="InputException">They are too many.</exception>
    public static Route[][] All(Network network, IReadOnlyList<Commodity> commodities, double[] linkLengths)
    {
        var most = 1 + (300_000 / Math.Max(1, commodities.Count));
        var paths = Shortest(network, commodities, linkLengths, most + 1);
        return Array.TrueForAll(paths, own => own.Length <= most)
            ? paths
            : throw new InputException($"this formulation lists every path, and a demand has more than {most}; give --paths K");
    }

    /// <summary>Each commodity's shortest paths within its limits.</summary>
    public static Route[][] Shortest(Network network, IReadOnlyList<Commodity> commodities, double[] linkLengths, int count)
    {
        ModelSize.Require((double)commodities.Count * Math.Min(count, 10_000) * 5, "--paths K can be left out to allow all paths");
        var finder = new RouteFinder(network);
        var lengths = linkLengths.ByArc();
        Route[] ShortestOf(Commodity commodity)
        {
            Deadline.Check();
            return [.. finder.ByCost(commodity.Source, commodity.Target, lengths, commodity.Limits).Take(count)];
        }

        return [.. commodities.Select(ShortestOf)];
    }
}
