namespace BranchCut.Optical;

/// <summary>
/// The hose model (20) to (27) with its flows projected out. By (22), a demand from o to d may put w(o) + w(d) on a link, so it can
/// be routed exactly if every cut between o and d has Σ (w(o) + w(d)) ≥ 1. Those rows are added as points violate them, which
/// leaves an LP of one variable for each link and node; the routes are maximum flows, computed when a design is wanted.
/// </summary>
internal sealed class HoseCutFormulation : RobustFormulation
{
    public HoseCutFormulation(Provisioning provisioning, HoseUncertainty hose, Reductions reductions = Reductions.On)
        : base(provisioning, fixesFreeCapacity: true, reductions)
    {
        double[] bounds = [.. Network.Nodes.Select(node => hose.Bounds![node.Index])];
        Pairs =
            [.. provisioning.Commodities.DistinctBy(c => new { Low = Math.Min(c.Source, c.Target), High = Math.Max(c.Source, c.Target) })];
        Duals = [.. Network.Links.Select(link => Network.Nodes.Select(node => Model.AddContinuous($"w_{link.Index}_{node.Index}", 0, 1))
            .ToArray())];
        var loads = Array.ConvertAll(Duals, w => w.Zip(bounds).Sum(node => node.Second / Unit * node.First));
        for (var link = 0; link < loads.Length; link++)
        {
            AddCapacityRows(link, loads[link]);
            foreach (var node in Network.Nodes.Select(node => node.Index).Where(node => provisioning.IsTiny(bounds[node])))
            {
                Model.Add(Duals[link][node] <= Channels[link], $"tiny_{link}_{node}");
            }
        }

        SetObjective(loads);
        Solver.LazyConstraints.Add("demand-cut", () => new DemandCutRows(this));
        Solver.Separators.Add("residual-capacity", () => new HoseResidualSeparator(this, hose, Duals));
        UseOurSearch(nodeRounds: 10);
        Solver.Separators.Add("demand-cut", () => new DemandCutRows(this));
        Solver.Heuristics.Add("hub", () => new HubHeuristic(this, hose));
    }

    /// <summary>One commodity for each pair of nodes with a demand, whichever way.</summary>
    public IReadOnlyList<Commodity> Pairs { get; }

    /// <summary>The paper's w, by link and then by node.</summary>
    public Variable[][] Duals { get; }

    public override List<UsedPath> RoutingAt(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        var flow = new LinkFlow(Network);
        var finder = new PathFinder(Network);
        var capacities = new double[Duals.Length];
        var routing = new List<UsedPath>();
        foreach (var (c, commodity) in Provisioning.Commodities.Index())
        {
            ReadCapacities(commodity, values, capacities);
            var count = routing.Count;
            flow.Send(commodity.Source, commodity.Target, capacities, wanted: 1);
            ArcFlows.Extract(finder, c, commodity, flow.Flow(), routing);

            // A point that still lacks rows may leave a demand no capacity at all.
            if (routing.Count == count)
            {
                routing.Add(new UsedPath(new PathKey(c, finder.FewestHops(commodity.Source, commodity.Target)!), 1));
            }
        }

        return Provisioning.Normalized(routing);
    }

    /// <summary>The share that a commodity may put on each link. None may go where there is no fiber.</summary>
    public void ReadCapacities(Commodity commodity, ReadOnlySpan<double> values, Span<double> capacities)
    {
        for (var link = 0; link < Duals.Length; link++)
        {
            var w = Duals[link];
            capacities[link] = Math.Max(
                0, Math.Min(values[Fibers[link].Index], values[w[commodity.Source].Index] + values[w[commodity.Target].Index]));
        }
    }

    protected override MissingRows CreateMissingRows() => new DemandCutRows(this);

    protected override List<Term> RoutingValues(List<UsedPath> routing, Func<Column, Variable> addColumn) => [];

    protected override IEnumerable<Term> LoadValues(int link, double[] shares, double load, WorstCase worstCase) =>
        Duals[link].Select((w, node) => new Term(w, Math.Min(1, ((HoseWorstCase)worstCase).DualOf(node))));
}
