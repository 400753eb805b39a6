namespace BranchCut.Optical;

/// <summary>
/// A flow of two lightpaths a request for each group of requests, at most half of it on any link. With a group for each request
/// this is the paper's flow formulation, (1) to (5); with one for each demand it is max-half, (9) to (11) and (12) to (17).
/// </summary>
internal sealed class FlowFormulation : ProtectionFormulation
{
    private const int SplitsTried = 20;

    private readonly List<Group> groups = [];

    /// <param name="problem">The problem.</param>
    /// <param name="isRefined">By the demand's index, whether each of its requests is a group.</param>
    /// <param name="reductions">Whether an arc's fibers are limited to what all requests need.</param>
    public FlowFormulation(ProtectionProblem problem, Func<int, bool> isRefined, Reductions reductions = Reductions.On)
        : base(problem, allowed: null, reductions)
    {
        var channels = Network.ArcCount * problem.Layers;
        var count = problem.Commodities.Sum(commodity => isRefined(commodity.Demand) ? commodity.Amount : 1.0);
        ModelSize.Require(4 * count * channels, "the formulation \"route\" is far smaller");
        foreach (var commodity in problem.Commodities)
        {
            var size = isRefined(commodity.Demand) ? 1 : commodity.Amount;
            for (var k = 0; k < commodity.Amount; k += size)
            {
                Deadline.Check();
                groups.Add(AddGroup(commodity with { Amount = size }, groups.Count));
            }
        }

        for (var channel = 0; channel < channels; channel++)
        {
            Deadline.Check();
            Model.Add(Fits(channel, groups.Select(group => group.Flow[channel])), $"capacity_{channel}");
        }

        var layers = problem.Layers;
        var commodities = groups.ConvertAll(group => group.Commodity);
        Describe(DemandFlows.Listed(commodities, (k, arc) => groups[k].Flow.Skip(arc * layers).Take(layers)));
    }

    public override Decoded Decode(Solution solution)
    {
        var routes = new List<ProtectedRoute>();
        var unpaired = new List<int>();
        var passedAtOnce = true;
        var random = new Random(0);
        foreach (var (commodity, variables) in groups)
        {
            int[][] flows = [.. Enumerable.Range(0, Problem.Layers).Select(layer => Amounts(solution, InLayer(variables, layer)))];
            if (Problem.HasConversion)
            {
                routes.AddRange(MaxHalfSplit.Split(Network, commodity, flows[0]));
                continue;
            }

            // A failed matching condemns one split, not the flow.
            List<ProtectedRoute>? pairs = null;
            for (var split = 0; split < SplitsTried && pairs is null; split++)
            {
                pairs = LightpathMatching.Match(commodity, LightpathMatching.Split(Network, commodity, flows, random));
                passedAtOnce &= pairs is not null;
            }

            routes.AddRange(pairs ?? []);
            unpaired.AddRange(pairs is null ? [commodity.Demand] : []);
        }

        var design = unpaired.Count == 0 ? Problem.Design(routes) : null;
        return new Decoded(solution.Objective, design) { Unpaired = unpaired, PassedAtOnce = passedAtOnce };
    }

    protected override IEnumerable<Term> ValuesOf(IReadOnlyList<ProtectedRoute> routes, Func<Column, Variable> addColumn)
    {
        var groupsByDemand = groups.ToLookup(group => group.Commodity.Demand);
        foreach (var own in routes.GroupBy(route => route.Demand))
        {
            var ownGroups = groupsByDemand[own.Key].ToList();
            var shares = ownGroups.Count == 1 ? own : own.SelectMany(route => Enumerable.Repeat(route.Key, route.Amount));
            foreach (var (k, route) in shares.Index())
            {
                foreach (var channel in route.Channels(Problem.Layers))
                {
                    yield return new Term(ownGroups[k % ownGroups.Count].Flow[channel], route.Amount);
                }
            }
        }
    }

    private static int[] Amounts(Solution solution, Variable[] variables) => Array.ConvertAll(variables, flow => (int)solution[flow]);

    private Variable[] InLayer(Variable[] flow, int layer) =>
        [.. Enumerable.Range(0, Network.ArcCount).Select(arc => flow[(arc * Problem.Layers) + layer])];

    private Group AddGroup(Commodity commodity, int index)
    {
        // (12) sums over wavelengths, so a flow back to the source could return on another one. No design needs such arcs.
        var layers = Problem.Layers;
        bool LeadsBack(int arc) => layers > 1 && (Network.Head(arc) == commodity.Source || Network.Tail(arc) == commodity.Target);
        Variable Add(int channel) => Model.AddInteger($"x_{index}_{channel}", 0, LeadsBack(channel / layers) ? 0 : commodity.Amount);
        Variable[] flow = [.. Enumerable.Range(0, Network.ArcCount * layers).Select(Add)];
        var byLayer = Enumerable.Range(0, layers).Select(layer => InLayer(flow, layer)).ToList();
        for (var node = 0; node < Network.Nodes.Count; node++)
        {
            var outflows = byLayer.ConvertAll(onArcs => ArcFlows.NetOutflow(Network, onArcs, node));
            if (node == commodity.Source || node == commodity.Target)
            {
                Model.Add(outflows.Sum() == (node == commodity.Source ? 2 : -2) * commodity.Amount, $"end_{index}_{node}");
                continue;
            }

            for (var layer = 0; layer < layers; layer++)
            {
                Model.Add(outflows[layer] == 0, $"flow_{index}_{node}_{layer}");
            }
        }

        foreach (var (link, onLink) in flow.Chunk(2 * layers).Index())
        {
            Model.Add(onLink.Sum() <= commodity.Amount, $"half_{index}_{link}");
        }

        return new Group(commodity, flow);
    }

    /// <summary>Some requests of one demand, and their lightpaths by channel.</summary>
    private sealed record Group(Commodity Commodity, Variable[] Flow);
}
