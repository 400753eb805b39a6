namespace BranchCut.Optical;

/// <summary>
/// The capacities alone, for demands that may be split. They carry the traffic exactly if they meet every
/// <see cref="MetricInequality"/>, and those are added as points violate them. One more variable stands for the routing's cost.
/// </summary>
internal class MetricFormulation : OwnFormulation
{
    // The routing's cost counts as met within this share of it.
    private const double Accuracy = 1e-8;

    private readonly Variable? detours;
    private readonly double detourUnit;

    public MetricFormulation(Plant plant, Neighborhood? part)
        : base(plant, part)
    {
        var lanes = plant.LanesPerLink;
        double[] costs = [.. plant.Links.SelectMany(link => Enumerable.Repeat(link.Offer.RoutingCost / lanes, lanes))];
        LeastRoutingCost = plant.HasRoutingCosts ? new Distances(plant).Total(costs) : 0;
        LeastRoutingCost = double.IsFinite(LeastRoutingCost) ? LeastRoutingCost : 0;

        // The variable holds what the routing costs beyond the cheapest paths, in a unit that makes its values about 1000.
        detourUnit = Math.Max(LeastRoutingCost, plant.Links.Max(link => link.Offer.RoutingCost) * plant.Unit) / 1000;
        detours = plant.HasRoutingCosts ? Model.AddContinuous("detours", 0, costs.Sum() * plant.Traffic.Total / detourUnit) : null;
        SetObjective(detours is null ? 0 : LeastRoutingCost + (detourUnit * detours));

        Solver.LazyConstraints.Add("metric", () => new MetricRows(this));
        Solver.Separators.Add("metric", () => new MetricRows(this));
        Solver.Separators.SetDefaults([.. Solver.Separators.Defaults, "gomory"]);
        Solver.Heuristics.SetDefaults([.. Solver.Heuristics.Defaults, "diving"]);
        Solver.Cuts = new CutSettings
        {
            RootRounds = part is null ? 1000 : 30,
            StallRounds = part is null ? 25 : 4,
            NodeRounds = 3,
            CutsPerRound = 40,
            LpAge = 6,
        };
    }

    /// <summary>What the routing costs where every link has room.</summary>
    public double LeastRoutingCost { get; }

    /// <summary>Whether a point pays for a routing of this cost.</summary>
    public bool Covers(ReadOnlySpan<double> values, double routingCost) =>
        detours is null || LeastRoutingCost + (detourUnit * (values[detours.Index] + 2e-6)) >= routingCost * (1 - Accuracy);

    /// <summary>The row: the cost of detours ≥ the cut's need − what its modules save.</summary>
    public Row RoutingCostAtLeast(ModuleCut saving)
    {
        var scaled = saving.Divided(detourUnit);
        return new Row([.. scaled.Indices, detours!.Index], [.. scaled.Coefficients, 1], scaled.Need, double.PositiveInfinity);
    }

    public override Layout Decode(Solution solution)
    {
        var purchases = Plant.PurchasesAt(solution.Values);
        var known = Routers.Find(purchases);
        var isPaid = known is not null && Covers(solution.Values, Plant.RoutingCostOf(known.Routing));
        return isPaid ? known! : RoutingLp.LayoutOf(Plant, purchases);
    }

    public override double[] Encode(Layout layout, Func<Column, Variable> addColumn)
    {
        Routers.Remember(layout);
        var values = ValuesOf(layout.Purchases);
        if (detours is not null)
        {
            values.Add(new Term(detours, Math.Max(0, Plant.RoutingCostOf(layout.Routing) - LeastRoutingCost) / detourUnit));
        }

        return values.ToPoint(Model);
    }

    public override OwnFormulation Within(Neighborhood part) => new MetricFormulation(Plant, part);
}
