namespace BranchCut.Optical;

/// <summary>The models that are made of <see cref="FlowLayer"/>s. They differ in the layers' number and capacities.</summary>
internal sealed class LayeredFormulation : IFormulation
{
    private readonly Model model;
    private readonly RouteSpace space;
    private readonly List<FlowLayer> layers = [];
    private readonly List<Variable> blockedByCommodity = [];

    private LayeredFormulation(RouteSpace space, string name, int layerCount)
    {
        ModelSize.Require(layerCount * FlowLayer.Entries(space), "--paths K makes it smaller");
        this.space = space;
        model = new Model(name);
        Solver = new Solver(model);
    }

    public Solver Solver { get; }

    /// <summary>The relaxation without continuity: only the arcs' loads count, so one layer holds all wavelengths.</summary>
    /// <param name="space">What is routed.</param>
    /// <param name="least">A known bound on the objective.</param>
    /// <param name="most">The value of a known design.</param>
    public static LayeredFormulation OnLoads(RouteSpace space, int least, int most)
    {
        var formulation = new LayeredFormulation(space, "rwa-loads", 1);
        var model = formulation.model;
        var capacity = space.Wavelengths is { } given ? (LinearExpression)given : model.AddInteger("load", least, most);
        formulation.layers.Add(FlowLayer.Add(model, space, "all", capacity, space.Wavelengths ?? most));
        formulation.Serve(capacity);
        formulation.AddHeuristic(space.Wavelengths ?? most, design =>
        {
            var point = formulation.Encode(design.ConvertAll(placement => placement with { Wavelength = 0 }));
            if (capacity is Variable load)
            {
                point[load.Index] = Math.Max(least, Placement.Loads(space.Network, design).DefaultIfEmpty().Max());
            }

            return point;
        });
        return formulation;
    }

    /// <summary>The paper's model, with one layer for each wavelength. The number of those in use is minimized.</summary>
    /// <param name="space">What is routed.</param>
    /// <param name="wavelengths">The wavelengths available.</param>
    /// <param name="least">A known bound on the objective.</param>
    /// <param name="most">The highest objective that is of interest, if not all are.</param>
    /// <param name="ordersWavelengths">Whether those in use must come first, which keeps one of each design's many renumberings.</param>
    public static LayeredFormulation OnWavelengths(
        RouteSpace space, int wavelengths, int least = 0, int? most = null, bool ordersWavelengths = true)
    {
        var formulation = new LayeredFormulation(space, "rwa", wavelengths);
        var model = formulation.model;
        var used = new List<LinearExpression>();
        for (var w = 0; w < wavelengths; w++)
        {
            used.Add(space.Wavelengths is null && w >= least ? model.AddBinary($"used_{w}") : 1);
            formulation.layers.Add(FlowLayer.Add(model, space, $"{w}", used[w], 1));
            if (ordersWavelengths && used is [.., Variable previous, Variable next])
            {
                model.Add(next <= previous, $"order_{w}");
            }
        }

        formulation.Serve(used.Sum());
        formulation.AddHeuristic(wavelengths, design =>
        {
            var point = formulation.Encode(design);
            foreach (var isUsed in design.Select(placement => used[placement.Wavelength]).OfType<Variable>())
            {
                point[isUsed.Index] = 1;
            }

            return point;
        });
        if (most is { } highest)
        {
            model.Add(model.Objective.Between(least, highest), "improve");
        }

        return formulation;
    }

    /// <summary>Leaves the local search out of the default heuristics, so that the model is on its own.</summary>
    public LayeredFormulation Unaided()
    {
        Solver.Heuristics.SetDefaults([.. Solver.Heuristics.Defaults.Except([WavelengthSearch.Name])]);
        return this;
    }

    /// <summary>Every lightpath, with its layer as its wavelength.</summary>
    public List<Placement> Decode(Solution solution) =>
    [
        .. layers.SelectMany((layer, w) =>
            layer.Decode(solution).SelectMany(flow => Enumerable.Repeat(new Placement(flow.Commodity, flow.Route, w), flow.Amount))),
    ];

    /// <summary>The solution with only the flow of its lightpaths.</summary>
    public double[] WithoutCycles(Solution solution, List<Placement> placements) => WriteFlows([.. solution.Values], placements);

    private double[] Encode(List<Placement> placements)
    {
        var point = WriteFlows(new double[model.Variables.Count], placements);
        var served = placements.ToLookup(placement => placement.Commodity);
        foreach (var (c, blocked) in blockedByCommodity.Index())
        {
            point[blocked.Index] = space.Commodities[c].Amount - served[c].Count();
        }

        return point;
    }

    private double[] WriteFlows(double[] point, List<Placement> placements)
    {
        var byLayer = placements.ToLookup(placement => placement.Wavelength);
        foreach (var (w, layer) in layers.Index())
        {
            layer.Encode(point, byLayer[w]);
        }

        return point;
    }

    private void AddHeuristic(int wavelengths, Func<List<Placement>, double[]> encode) =>
        Solver.Heuristics.Add(WavelengthSearch.Name, () => new EjectionHeuristic(space, wavelengths, encode));

    private void Serve(LinearExpression wavelengths)
    {
        LinearExpression allBlocked = space.Unreachable;
        foreach (var (c, commodity) in space.Commodities.Index())
        {
            var blocked = space.Wavelengths is null ? LinearExpression.Zero : model.AddInteger($"blocked_{c}", 0, commodity.Amount);
            model.Add(layers.Sum(layer => layer.Carried(c)) + blocked == commodity.Amount, $"serve_{c}");
            allBlocked += blocked;
            if (blocked is Variable variable)
            {
                blockedByCommodity.Add(variable);
            }
        }

        model.Minimize(space.Wavelengths is null ? wavelengths : allBlocked);
        var loads = Enumerable.Range(0, space.Network.ArcCount).Select(arc => layers.Sum(layer => layer.Loads[arc]));
        model.Meaning = space.Meaning with { LoadsByArc = [.. loads] };
    }
}
