namespace BranchCut.Optical;

/// <summary>
/// Prices paths whose cost has a part for each link and a part for each turn, from the conflict rows. The cheapest walk to each
/// target is a lower bound, exact unless it revisits a node. Where it is low enough, the allowed paths are scanned, or else it
/// guides a depth-first search over all simple paths.
/// </summary>
internal sealed class TurnPricer(FiberFormulation formulation) : IPricer
{
    private readonly Resources resources = formulation.Resources;
    private readonly Network network = formulation.Resources.Network;
    private readonly double[] linkCosts = new double[formulation.Resources.Links];
    private readonly List<ExtendedRow>[] rowsAtNode = [.. formulation.Resources.Network.Nodes.Select(_ => new List<ExtendedRow>())];
    private readonly ILookup<int, int> byTarget = Enumerable.Range(0, formulation.Resources.Commodities.Count)
        .ToLookup(c => formulation.Resources.Commodities[c].Target);

    // By arc: the cheapest walk to the present target that starts with it.
    private readonly double[] onward = new double[formulation.Resources.Network.ArcCount];
    private readonly PriorityQueue<int, double> queue = new();
    private readonly bool[] isOnPath = new bool[formulation.Resources.Network.Nodes.Count];
    private readonly PathFinder finder = new(formulation.Resources.Network);
    private readonly List<int> path = [];
    private long steps;

    public void Price(PricingContext context)
    {
        ReadDuals(context);
        var improvement = 0.0;
        foreach (var group in byTarget)
        {
            FindWalksTo(group.Key);
            foreach (var c in group)
            {
                var commodity = resources.Commodities[c];
                var limit = context.Dual(formulation.Flows.Served(c)) - context.Tolerance;
                var cheapest = double.PositiveInfinity;
                foreach (var arc in network.ArcsOut(commodity.Source))
                {
                    cheapest = Math.Min(cheapest, onward[arc]);
                }

                if (cheapest < limit && AddPath(context, c, limit))
                {
                    improvement += commodity.Amount * (limit + context.Tolerance - cheapest);
                }
            }
        }

        context.LimitImprovement(improvement);
        context.Spend(1 + (steps / 100));
        steps = 0;
    }

    private bool AddPath(PricingContext context, int commodity, double limit) => resources.Allowed is { } allowed
        ? Scan(context, commodity, allowed[commodity], limit)
        : Extend(context, commodity, resources.Commodities[commodity].Source, limit);

    private void ReadDuals(PricingContext context)
    {
        Array.Clear(linkCosts);
        Array.ForEach(rowsAtNode, rows => rows.Clear());
        foreach (var row in context.ExtendedRows)
        {
            if (row.Extension is TransitSet set)
            {
                rowsAtNode[set.Node].Add(row);
            }
            else
            {
                linkCosts[Network.LinkOf(((ArcUse)row.Extension).Arc)] -= row.Dual;
            }
        }
    }

    private double TurnCost(int arcIn, int arcOut)
    {
        var cost = 0.0;
        foreach (var (extension, dual) in rowsAtNode[network.Head(arcIn)])
        {
            cost -= ((TransitSet)extension).Holds(arcIn, arcOut) ? dual : 0;
        }

        return cost;
    }

    private void FindWalksTo(int target)
    {
        Array.Fill(onward, double.PositiveInfinity);
        foreach (var arc in network.ArcsIn(target))
        {
            queue.Enqueue(arc, onward[arc] = linkCosts[Network.LinkOf(arc)]);
        }

        while (queue.TryDequeue(out var next, out var cost))
        {
            foreach (var arc in cost > onward[next] ? [] : network.ArcsIn(network.Tail(next)))
            {
                var through = linkCosts[Network.LinkOf(arc)] + TurnCost(arc, next) + cost;
                if (arc != Network.Reverse(next) && through < onward[arc])
                {
                    queue.Enqueue(arc, onward[arc] = through);
                }
            }
        }

        steps += 4 * onward.Length;
    }

    private bool Scan(PricingContext context, int commodity, Route[] routes, double limit)
    {
        PathKey? best = null;
        foreach (var route in routes)
        {
            var arcs = route.Arcs;
            var cost = 0.0;
            for (var hop = 0; hop < arcs.Length && cost + onward[arcs[hop]] < limit; hop++)
            {
                cost += linkCosts[Network.LinkOf(arcs[hop])] + (hop + 1 < arcs.Length ? TurnCost(arcs[hop], arcs[hop + 1]) : 0);
                if (hop + 1 == arcs.Length && cost < limit && !context.Contains(new PathKey(commodity, route)))
                {
                    (best, limit) = (new PathKey(commodity, route), cost);
                }
            }
        }

        steps += routes.Length;
        return best is not null && context.Add(formulation.Flows.ColumnOf(best));
    }

    /// <summary>
    /// Adds the first unknown path that goes on from this node at less than the cost that is left. The search turns back wherever
    /// the nodes already visited leave no way that is cheap enough, so it cannot get lost among links that cost nothing.
    /// </summary>
    private bool Extend(PricingContext context, int commodity, int node, double left)
    {
        var target = resources.Commodities[commodity].Target;
        if (node == target)
        {
            var key = new PathKey(commodity, new Route(path));
            return !context.Contains(key) && context.Add(formulation.Flows.ColumnOf(key));
        }

        isOnPath[node] = true;
        steps += 50 + onward.Length;
        double[] costs =
            [.. onward.Select((_, arc) => isOnPath[network.Head(arc)] ? double.PositiveInfinity : linkCosts[Network.LinkOf(arc)])];
        var isAdded = false;
        if (finder.Shortest(node, target, costs) is { } direct && direct.Cost(costs) < left)
        {
            foreach (var arc in network.ArcsOut(node).ToArray().OrderBy(arc => arc != direct.Arcs[0]))
            {
                var turn = path.Count == 0 ? 0 : TurnCost(path[^1], arc);
                if (!isAdded && turn + onward[arc] < left && !isOnPath[network.Head(arc)])
                {
                    path.Add(arc);
                    isAdded = Extend(context, commodity, network.Head(arc), left - turn - costs[arc]);
                    path.RemoveAt(path.Count - 1);
                }
            }
        }

        isOnPath[node] = false;
        return isAdded;
    }
}
