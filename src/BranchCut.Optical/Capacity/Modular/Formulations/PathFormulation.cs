namespace BranchCut.Optical;

/// <summary>A variable for each commodity and path, priced unless they are few, and a row for each lane's capacity.</summary>
internal sealed class PathFormulation : OwnFormulation
{
    // By link, where it has a routing cost.
    private readonly Variable?[] loads;

    public PathFormulation(Plant plant, Neighborhood? part)
        : base(plant, part)
    {
        var options = new PathOptions { IsInteger = plant.Problem.IsSinglePath, IsOpen = plant.IsOpen };
        Flows = new PathFlows(Model, plant.Network, plant.Traffic.Commodities, options);
        Variable AddLoad(int link) => Model.AddContinuous($"load_{link}", 0, plant.Traffic.Total / plant.Unit);
        loads = [.. plant.Links.Select((link, index) => link.Offer.RoutingCost > 0 ? AddLoad(index) : null)];
        for (var lane = 0; lane < plant.LaneCount; lane++)
        {
            Deadline.Check();
            AddCapacityRow(lane);
        }

        LinearExpression RoutingCost(LinkModules link, Variable? load) => load is null ? 0 : link.Offer.RoutingCost * plant.Unit * load;
        SetObjective(plant.Links.Zip(loads, RoutingCost).Sum(cost => cost));
        Flows.AddPricerTo(Solver);
        Solver.Separators.Add("residual-capacity", () => new ResidualSeparator(this));
        Solver.LazyConstraints.Add("residual-capacity", () => new ResidualSeparator(this));
        Solver.Heuristics.SetDefaults([.. Solver.Heuristics.Defaults, "diving"]);
        Solver.UsesSteepestEdge = Flows.IsPriced;
        Solver.Cuts = new CutSettings
        {
            RootRounds = part is null ? 300 : 15,
            StallRounds = part is null ? 8 : 3,
            NodeRounds = 2,
            CutsPerRound = 150,
            LpAge = 4,
        };
    }

    public PathFlows Flows { get; }

    public override List<UsedPath>? RoutingAt(NodeContext context)
    {
        var routing = Flows.Used(context.Variables, context.Values);
        var isComplete = Math.Abs(routing.Sum(used => used.Amount) - Plant.Traffic.Sizes.Length) < 1e-3;
        return isComplete && !Plant.Problem.IsSinglePath ? routing : null;
    }

    public override Layout Decode(Solution solution)
    {
        var purchases = Plant.PurchasesAt(solution.Values);
        return new Layout(purchases, Plant.Clean(Flows.Used(solution.Variables, solution.Values), purchases));
    }

    public override double[] Encode(Layout layout, Func<Column, Variable> addColumn)
    {
        List<Term> values = [.. ValuesOf(layout.Purchases), .. Flows.Encode(layout.Routing, addColumn)];
        foreach (var (link, load) in Plant.LoadsOf(layout.Routing).Index())
        {
            values.AddRange(loads[link] is { } variable ? [new Term(variable, load / Plant.Unit)] : []);
        }

        return values.ToPoint(Model);
    }

    public override OwnFormulation Within(Neighborhood part) => new PathFormulation(Plant, part);

    private void AddCapacityRow(int lane)
    {
        var index = lane / Plant.LanesPerLink;
        var link = Plant.Links[index];
        var sizes = Plant.Traffic.Sizes;
        var traffic = Plant.UseOf(lane, [.. Enumerable.Range(0, sizes.Length)], Array.ConvertAll(sizes, size => size / Plant.Unit));

        // A module that is larger than all traffic carries no more than one that is just as large.
        double Useful(CapacityModule module) => Math.Min(module.Size, Plant.Traffic.Total) / Plant.Unit;
        List<Term> bought = [.. link.Modules.Zip(Counts[index], (module, count) => new Term(count, -Useful(module)))];
        var installed = link.Offer.Installed / Plant.Unit;
        if (loads[index] is not { } load)
        {
            Model.Add(Flows.AtMost(traffic, bought, installed), $"capacity_{lane}");
            return;
        }

        Model.Add(Flows.AtMost(traffic, [new Term(load, -1)], 0), $"load_{lane}");
        if (lane % Plant.LanesPerLink == 0)
        {
            Model.Add(new Row([.. bought, new Term(load, 1)], double.NegativeInfinity, installed), $"capacity_{index}");
        }
    }
}
