namespace BranchCut.Optical;

/// <summary>
/// The LP on link loads, approached from its dual side. Under any arc prices y ≥ 0, a wavelength holds paths worth at most Σ y,
/// and the lightpaths need Σ amount · distance, so their quotient bounds the wavelengths. Multiplicative weights raise the prices
/// of crowded arcs. A step costs one shortest path tree for each source, where the simplex method needs a row for each pair.
/// </summary>
internal sealed class MetricBound
{
    private const int StepsPerEpoch = 25;

    // Above zero, so that distances grow along every path of a tree.
    private const double LeastPrice = 1e-7;
    private static readonly double[] Thresholds = [0.5, 0.15];

    private readonly RouteSpace space;
    private readonly PathFinder finder;
    private readonly double[] prices;
    private readonly double[] loads;
    private readonly double[] meanLoads;
    private readonly double[] distances;
    private readonly int[] lastArcs;
    private readonly long workPerRouting;
    private int steps;

    public MetricBound(RouteSpace space)
    {
        this.space = space;
        var network = space.Network;
        finder = new PathFinder(network);
        prices = [.. Enumerable.Repeat(1.0, network.ArcCount)];
        Prices = [.. prices];
        loads = new double[network.ArcCount];
        meanLoads = new double[network.ArcCount];
        distances = new double[network.Nodes.Count];
        lastArcs = new int[network.Nodes.Count];
        workPerRouting = 1 + (space.Candidates is { } candidates
            ? candidates.Sum(routes => routes.Sum(route => 3L + route.Hops)) / 300
            : (((long)space.BySource.Length * network.ArcCount) + space.Commodities.Count) / 40);
    }

    /// <summary>The best bound on the objective so far.</summary>
    public double Bound { get; private set; }

    /// <summary>The average of the recent prices, by arc. Their mean is 1.</summary>
    public double[] Prices { get; }

    /// <summary>The highest load of a fractional routing, which no prices can prove more than.</summary>
    public double Ceiling { get; private set; } = double.PositiveInfinity;

    /// <summary>Takes some more steps, and returns their work.</summary>
    public long Improve()
    {
        for (var k = 0; k < StepsPerEpoch; k++)
        {
            var level = Route(prices);
            var share = 4.0 / (4 + steps++);
            var rate = 0.6 / Math.Sqrt(8 + steps);
            for (var arc = 0; arc < prices.Length; arc++)
            {
                Prices[arc] += share * (prices[arc] - Prices[arc]);
                meanLoads[arc] += share * (loads[arc] - meanLoads[arc]);
                prices[arc] = Math.Max(LeastPrice, prices[arc] * Math.Exp(Math.Min(1, rate * ((loads[arc] / level) - 1))));
            }

            var mean = prices.Average();
            for (var arc = 0; arc < prices.Length; arc++)
            {
                prices[arc] /= mean;
            }
        }

        Route(Prices);
        Ceiling = Math.Min(Ceiling, meanLoads.Max());

        // The best prices are often equal on a few arcs and zero on the rest, which the steps approach only slowly.
        var highest = Prices.Max();
        foreach (var threshold in Thresholds)
        {
            Route(Array.ConvertAll(Prices, price => price >= threshold * highest ? 1 : LeastPrice));
            Route(Array.ConvertAll(Prices, price => price >= threshold * highest ? price : LeastPrice));
        }

        return (StepsPerEpoch + 1 + (2 * Thresholds.Length)) * workPerRouting;
    }

    /// <summary>Loads every commodity on its cheapest path, takes the bound, and returns the wavelengths that it shows.</summary>
    private double Route(double[] y)
    {
        Array.Clear(loads);
        var need = 0.0;
        var farthest = 0.0;
        foreach (var group in space.BySource)
        {
            if (space.Candidates is null)
            {
                GrowTree(space.Commodities[group[0]].Source, y);
            }

            foreach (var c in group)
            {
                var commodity = space.Commodities[c];
                var distance = space.Candidates is { } candidates ? LoadCheapest(commodity, candidates[c], y) : LoadTree(commodity);
                need += commodity.Amount * distance;
                farthest = Math.Max(farthest, distance);
            }
        }

        // With W wavelengths, the blocked lightpaths must make up for the need beyond W · Σ y, each by its distance.
        var supply = y.Sum();
        var bound = space.Wavelengths is { } given ? space.Unreachable + ((need - (given * supply)) / farthest) : need / supply;
        Bound = Math.Max(Bound, bound);
        return need / supply;
    }

    private void GrowTree(int source, double[] y)
    {
        var network = space.Network;
        finder.Distances(source, y, distances);
        for (var arc = 0; arc < y.Length; arc++)
        {
            var from = distances[network.Tail(arc)];
            var to = distances[network.Head(arc)];
            if (from + y[arc] <= to && from < to)
            {
                lastArcs[network.Head(arc)] = arc;
            }
        }
    }

    private double LoadTree(Commodity commodity)
    {
        for (var node = commodity.Target; node != commodity.Source; node = space.Network.Tail(lastArcs[node]))
        {
            loads[lastArcs[node]] += commodity.Amount;
        }

        return distances[commodity.Target];
    }

    private double LoadCheapest(Commodity commodity, Route[] routes, double[] y)
    {
        var best = routes[0];
        var least = double.PositiveInfinity;
        foreach (var route in routes)
        {
            if (route.Cost(y) is var cost && cost < least)
            {
                best = route;
                least = cost;
            }
        }

        foreach (var arc in best.Arcs)
        {
            loads[arc] += commodity.Amount;
        }

        return least;
    }
}
