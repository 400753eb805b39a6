namespace BranchCut.Optical;

/// <summary>
/// The paper's route formulation, (6) and (7): a variable counts a demand's requests on one pair of paths, and without conversion
/// on one wavelength for each path. The pairs are listed if the problem limits them, and priced otherwise.
/// </summary>
internal sealed class RouteFormulation : ProtectionFormulation
{
    private readonly Constraint[] served;
    private readonly Constraint[] capacities;
    private readonly Dictionary<ProtectedRoute, Variable> listed = [];

    public RouteFormulation(ProtectionProblem problem, PathPair[][]? allowed, Reductions reductions = Reductions.On)
        : base(problem, allowed, reductions)
    {
        var layers = problem.Layers;
        var hops = allowed?.Sum(pairs => pairs.Sum(pair => 1.0 + pair.First.Hops + pair.Second.Hops)) ?? 0;
        ModelSize.Require((hops * layers * layers) + (Network.ArcCount * (double)layers), "--paths K can be left out to allow all pairs");
        Constraint Add(Row row, string name) => allowed is null ? Model.AddOpen(row, name) : Model.Add(row, name);
        served = new Constraint[problem.Demands.Count];
        foreach (var (c, commodity) in problem.Commodities.Index())
        {
            Deadline.Check();
            var routes = (allowed?[c] ?? []).SelectMany(pair => OnAllWavelengths(pair.For(commodity, 1)));
            served[commodity.Demand] = Add(routes.Sum(route => List(route.Key, commodity.Amount)) == commodity.Amount, $"serve_{c}");
        }

        var users = listed.SelectMany(route => route.Key.Channels(layers), (route, channel) => KeyValuePair.Create(channel, route.Value))
            .ToLookup(use => use.Key, use => use.Value);
        capacities = [.. Enumerable.Range(0, Network.ArcCount * layers).Select(k => Add(Fits(k, users[k]), $"capacity_{k}"))];
        if (allowed is null)
        {
            Constraint[] byCommodity = [.. problem.Commodities.Select(commodity => served[commodity.Demand])];
            Solver.Pricers.Add("pairs", () => new RoutePricer(problem.Commodities, byCommodity, new PairOracle(this)));
        }

        Describe(allowed is null ? DemandFlows.Priced(column => RouteOf((ProtectedRoute)column.Key)) : ListedFlows());
        BranchOnSumsFirstIfThin();

        // The relaxator sees that a demand needs a whole first fiber, which matters only where arcs have few.
        var fibersPerArc = Ducts.MeanFibers();
        FiberRelaxation.AddTo(Solver, Ducts, Fibers, isDefault: problem.HasConversion && fibersPerArc < 1.7);

        // Nothing follows from rows that priced columns may enter, and the general heuristics find nothing that ours do not. With many
        // fibers an arc the LP is so close to the designs that the dive needs no search on the fibers beside it.
        if (allowed is null)
        {
            Solver.Separators.SetDefaults([.. Solver.Separators.Defaults.Except(["gomory", "mir", "knapsack-cover"])]);
            string[] search = fibersPerArc < 4 ? ["fiber-search"] : [];
            Solver.Heuristics.SetDefaults(["rerouting", "fiber-diving", .. search]);
        }
    }

    public Constraint Capacity(int arc, int layer) => capacities[(arc * Problem.Layers) + layer];

    public Column ColumnOf(ProtectedRoute route)
    {
        var rows = route.Channels(Problem.Layers).Select(channel => capacities[channel]).Append(served[route.Demand]);
        return new Column(route.Key, 0, rows.Select(row => new ColumnEntry(row, 1)));
    }

    public override Decoded Decode(Solution solution)
    {
        var priced = solution.Variables.Where(variable => variable.Column is not null)
            .Select(variable => KeyValuePair.Create((ProtectedRoute)variable.Column!.Key, variable));
        var routes = listed.Concat(priced).Select(route => route.Key with { Amount = (int)solution[route.Value] });
        return new Decoded(solution.Objective, Problem.Design(routes));
    }

    protected override IEnumerable<Term> ValuesOf(IReadOnlyList<ProtectedRoute> routes, Func<Column, Variable> addColumn) =>
        routes.Select(route => new Term(Allowed is null ? addColumn(ColumnOf(route)) : listed[route.Key], route.Amount));

    private static ColumnRoute RouteOf(ProtectedRoute route) => new(route.Demand, [.. route.Path.Arcs, .. route.Backup.Arcs]);

    private DemandFlows ListedFlows()
    {
        var byDemand = listed.ToLookup(route => route.Key.Demand);
        return DemandFlows.Listed((demand, arc) =>
            byDemand[demand].Where(route => RouteOf(route.Key).Arcs.Contains(arc)).Select(route => route.Value));
    }

    private IEnumerable<ProtectedRoute> OnAllWavelengths(ProtectedRoute route) => Problem.HasConversion ? [route] :
        from working in Enumerable.Range(0, Problem.Wavelengths)
        from backup in Enumerable.Range(0, Problem.Wavelengths)
        select route with { Wavelength = working, BackupWavelength = backup };

    private Variable List(ProtectedRoute key, int most) => listed[key] = Model.AddInteger($"route_{key.Demand}_{listed.Count}", 0, most);
}
