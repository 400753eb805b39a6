namespace BranchCut.Optical;

/// <summary>
/// Whole lightpaths routed within one capacity on every arc: a single wavelength, or all of a fiber when continuity is relaxed.
/// </summary>
internal abstract class FlowLayer
{
    /// <summary>By arc, the lightpaths of this layer.</summary>
    public LinearExpression[] Loads { get; private set; } = [];

    /// <summary>Adds a layer's variables and rows: on paths where there are candidates, else on arcs.</summary>
    /// <param name="model">The model.</param>
    /// <param name="space">What is routed.</param>
    /// <param name="name">Tells its variables from other layers'.</param>
    /// <param name="capacity">What each arc can carry.</param>
    /// <param name="most">An upper bound on the capacity.</param>
    public static FlowLayer Add(Model model, RouteSpace space, string name, LinearExpression capacity, int most)
    {
        var loads = new LinearExpression?[space.Network.ArcCount];
        FlowLayer layer = space.Candidates is { } candidates
            ? new OnPaths(model, space, candidates, name, most, loads)
            : new OnArcs(model, space, name, most, loads);
        foreach (var (arc, load) in loads.Index())
        {
            if (load is not null)
            {
                model.Add(load <= capacity, $"arc_{name}_{arc}");
            }
        }

        layer.Loads = Array.ConvertAll(loads, load => load ?? LinearExpression.Zero);
        return layer;
    }

    /// <summary>The rows of a layer, about.</summary>
    public static double Rows(RouteSpace space) =>
        space.Network.ArcCount + (space.Candidates is null ? (double)space.BySource.Length * space.Network.Nodes.Count : 0);

    /// <summary>The entries of a layer's rows, about.</summary>
    public static double Entries(RouteSpace space) =>
        space.Candidates?.Sum(routes => routes.Sum(route => 1.0 + route.Hops)) ?? (3.0 * space.BySource.Length * space.Network.ArcCount);

    /// <summary>The lightpaths of a commodity in this layer.</summary>
    public abstract LinearExpression Carried(int commodity);

    public abstract List<PathFlow> Decode(Solution solution);

    /// <summary>Makes the layer's part of a point hold these lightpaths, and nothing else.</summary>
    public abstract void Encode(double[] point, IEnumerable<Placement> lightpaths);

    private sealed class OnPaths : FlowLayer
    {
        private readonly Route[][] candidates;
        private readonly Variable[][] amounts;

        public OnPaths(Model model, RouteSpace space, Route[][] candidates, string name, int most, LinearExpression?[] loads)
        {
            this.candidates = candidates;
            amounts = new Variable[candidates.Length][];
            foreach (var (c, commodity) in space.Commodities.Index())
            {
                Deadline.Check();
                var upper = Math.Min(most, commodity.Amount);
                amounts[c] = [.. candidates[c].Select((_, p) => model.AddInteger($"x_{name}_{c}_{p}", 0, upper))];
                foreach (var (route, amount) in candidates[c].Zip(amounts[c]))
                {
                    foreach (var arc in route.Arcs)
                    {
                        loads[arc] = (loads[arc] ?? 0) + amount;
                    }
                }
            }
        }

        public override LinearExpression Carried(int commodity) => amounts[commodity].Sum();

        public override List<PathFlow> Decode(Solution solution) =>
        [
            .. candidates
                .SelectMany((routes, c) => routes.Select((route, p) => new PathFlow(c, route, (int)Math.Round(solution[amounts[c][p]]))))
                .Where(flow => flow.Amount > 0),
        ];

        public override void Encode(double[] point, IEnumerable<Placement> lightpaths)
        {
            foreach (var amount in amounts.SelectMany(own => own))
            {
                point[amount.Index] = 0;
            }

            foreach (var (c, route, _) in lightpaths)
            {
                point[amounts[c][Array.IndexOf(candidates[c], route)].Index]++;
            }
        }
    }

    /// <summary>One flow for each source. A whole flow from one source always splits into whole paths to its targets.</summary>
    private sealed class OnArcs : FlowLayer
    {
        private readonly RouteSpace space;
        private readonly Variable[] carried;
        private readonly List<Variable[]> flows = [];

        public OnArcs(Model model, RouteSpace space, string name, int most, LinearExpression?[] loads)
        {
            this.space = space;
            var network = space.Network;
            carried = [.. space.Commodities.Select((commodity, c) => model.AddInteger($"y_{name}_{c}", 0, commodity.Amount))];
            foreach (var group in space.BySource)
            {
                Deadline.Check();
                var source = space.Commodities[group[0]].Source;
                var flow = new Variable[network.ArcCount];
                for (var arc = 0; arc < flow.Length; arc++)
                {
                    flow[arc] = model.AddInteger($"x_{name}_{source}_{arc}", 0, network.Head(arc) == source ? 0 : most);
                    loads[arc] = (loads[arc] ?? 0) + flow[arc];
                }

                var ending = group.ToLookup(c => space.Commodities[c].Target, c => carried[c]);
                foreach (var node in Enumerable.Range(0, network.Nodes.Count).Where(node => node != source))
                {
                    model.Add(ArcFlows.NetOutflow(network, flow, node) + ending[node].Sum() == 0, $"flow_{name}_{source}_{node}");
                }

                flows.Add(flow);
            }
        }

        public override LinearExpression Carried(int commodity) => carried[commodity];

        public override List<PathFlow> Decode(Solution solution)
        {
            var finder = new PathFinder(space.Network);
            var paths = new List<UsedPath>();
            foreach (var (group, variables) in space.BySource.Zip(flows))
            {
                var flow = Array.ConvertAll(variables, variable => Math.Round(solution[variable]));
                foreach (var c in group)
                {
                    ArcFlows.Extract(finder, c, space.Commodities[c] with { Amount = (int)Math.Round(solution[carried[c]]) }, flow, paths);
                }
            }

            return WholeFlows.Whole(paths);
        }

        public override void Encode(double[] point, IEnumerable<Placement> lightpaths)
        {
            Array.ForEach(carried, variable => point[variable.Index] = 0);
            foreach (var lightpath in lightpaths)
            {
                point[carried[lightpath.Commodity].Index]++;
            }

            var bySource = lightpaths.ToLookup(lightpath => space.Commodities[lightpath.Commodity].Source);
            foreach (var (group, flow) in space.BySource.Zip(flows))
            {
                Array.ForEach(flow, variable => point[variable.Index] = 0);
                foreach (var arc in bySource[space.Commodities[group[0]].Source].SelectMany(lightpath => lightpath.Route.Arcs.ToArray()))
                {
                    point[flow[arc].Index]++;
                }
            }
        }
    }
}
