using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// Ruin and recreate (Schrimpf et al., 2000). A step takes traffic off a link until a cheaper purchase carries the rest, or off the links
/// of a node. It then routes that traffic again, each part where it adds least to the cost. The result is accepted as in annealing,
/// by the softened cost of <see cref="LinkLoads"/>, which hardens as the search cools.
/// </summary>
internal sealed class Rebuilder
{
    private readonly Plant plant;
    private readonly LinkLoads loads;
    private readonly RouteFinder finder;
    private readonly double[] costs;
    private readonly double[] usage;
    private readonly double meanPrice;
    private readonly double moveCost;
    private readonly List<Part> removed = [];
    private readonly List<Part> added = [];
    private readonly Dictionary<int, double> waiting = [];
    private List<Part> parts = [];
    private FastRandom random;
    private double bestCost = double.PositiveInfinity;
    private double boldness;
    private double hottest;
    private double weight;
    private double widestRamp;
    private List<UsedPath>? suggestion;
    private long coolingSteps;
    private long stepsLeft;
    private long work;

    public Rebuilder(Plant plant, int seed)
    {
        this.plant = plant;
        loads = new LinkLoads(plant);
        finder = new RouteFinder(plant.Network);
        costs = new double[plant.Network.ArcCount];
        usage = new double[costs.Length];
        random = new FastRandom(seed);
        meanPrice = plant.MeanFirstCost;

        // Roughly what one commodity costs on one link, which sets the temperature.
        moveCost = plant.Links.Average(link => link.UnitPrice) * plant.Traffic.Sizes.DefaultIfEmpty().Average();
        coolingSteps = 60 * plant.Links.Length;
        foreach (var (c, size) in plant.Traffic.Sizes.Index())
        {
            waiting[c] = size;
        }

        Recreate(avoided: null, usageWeight: 0.5);
        parts.AddRange(added);
        Record();
    }

    /// <summary>The cheapest layout so far, if any fits the links' limits.</summary>
    public Layout? Best { get; private set; }

    /// <summary>Takes a layout from elsewhere as the best, if it is. The next cooling may start from it.</summary>
    public void Adopt(Layout layout)
    {
        var cost = plant.CostOf(layout) - plant.Links.Sum(link => link.FixedCost);
        (Best, bestCost) = cost < bestCost ? (layout, cost) : (Best, bestCost);
    }

    /// <summary>Takes an LP's routing, from which a later cooling may start.</summary>
    public void Suggest(List<UsedPath> routing) => suggestion = routing;

    /// <summary>Makes one step, and returns its work units.</summary>
    public long Step()
    {
        work = 2 + (parts.Count / 100);
        if (parts.Count == 0)
        {
            return work;
        }

        if (--stepsLeft < 0)
        {
            StartCooling();
        }

        var heat = (double)stepsLeft / coolingSteps;
        loads.Soften(widestRamp * Math.Max(0, heat - 0.05));
        var before = loads.SoftCost(weight);
        removed.Clear();
        var link = Ruin();
        Recreate(random.Next(3) > 0 ? link : null, usageWeight: (0.2 + (0.4 * boldness)) * random.NextDouble());
        var temperature = hottest * Math.Pow(0.1, 1 - heat);
        if (loads.SoftCost(weight) < before + (temperature * random.NextExponential()))
        {
            parts.AddRange(added);
            Record();
            return work;
        }

        added.ForEach(part => loads.Add(part.Route.Arcs, -part.Amount));
        removed.ForEach(part => loads.Add(part.Route.Arcs, part.Amount));
        parts.AddRange(removed);
        return work;
    }

    // Coolings grow longer, and each draws its own settings. Some start from the best layout, and some from the LP's routing.
    private void StartCooling()
    {
        stepsLeft = coolingSteps = Math.Min((long)(1.3 * coolingSteps), 2000L * plant.Links.Length);
        boldness = random.NextDouble();

        // Many commodities take long to settle, so they get less heat.
        hottest = moveCost * Math.Clamp(10.0 / plant.Traffic.Sizes.Length, 0.02, 0.3) * (0.5 + boldness);
        weight = 0.1 * random.NextDouble();
        widestRamp = 1.4 * (0.3 + (0.7 * random.NextDouble()));
        var start = suggestion is not null && random.Next(3) == 0 ? suggestion : random.Next(2) == 0 ? Best?.Routing : null;
        if (start is not null)
        {
            parts.ForEach(part => loads.Add(part.Route.Arcs, -part.Amount));
            var sizes = plant.Traffic.Sizes;
            Part PartOf(UsedPath used) => new(used.Path.Commodity, used.Path.Route, used.Amount * sizes[used.Path.Commodity]);
            parts = start.ConvertAll(PartOf);
            parts.ForEach(part => loads.Add(part.Route.Arcs, part.Amount));
        }
    }

    /// <summary>Returns the link that is to have fewer modules, if there is one.</summary>
    private int? Ruin()
    {
        var route = parts[random.Next(parts.Count)].Route;
        var arc = random.Next(2) == 0 ? route.Arcs[random.Next(route.Hops)] : random.Next(costs.Length);
        var link = Network.LinkOf(arc);
        var smaller = Array.FindLast(plant.Links[link].Purchases, purchase => purchase.Capacity < loads.LoadOf(link) * (1 - 1e-9));
        var shrinks = smaller is not null && random.NextDouble() < 0.1 + (0.4 * boldness);
        if (shrinks)
        {
            Remove(other => Network.LinkOf(other) == link && loads.FlowOf(other) > smaller!.Capacity, int.MaxValue);
        }

        // Other routes near it make room, or take a better way now.
        var node = plant.Network.Tail(arc);
        var most = random.Next(5 + (int)(5 * boldness));
        Remove(other => plant.Network.Tail(other) == node || plant.Network.Head(other) == node, shrinks ? most : most + 2);
        return shrinks ? link : null;
    }

    /// <summary>Removes up to so many parts that take such an arc, from a random place on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Remove(Func<int, bool> isWanted, int most)
    {
        work += parts.Count / 50;
        for (var unseen = parts.Count; unseen > 0 && most > 0; unseen--)
        {
            // Those that were seen gather at the end of the list.
            var position = random.Next(unseen);
            var part = parts[position];
            (parts[position], parts[unseen - 1]) = (parts[unseen - 1], part);
            foreach (var arc in part.Route.Arcs)
            {
                if (isWanted(arc))
                {
                    parts[unseen - 1] = parts[^1];
                    parts.RemoveAt(parts.Count - 1);
                    removed.Add(part);
                    loads.Add(part.Route.Arcs, -part.Amount);
                    waiting[part.Commodity] = waiting.GetValueOrDefault(part.Commodity) + part.Amount;
                    most--;
                    break;
                }
            }
        }
    }

    /// <param name="avoided">A link that gets no more modules if there is another way.</param>
    /// <param name="usageWeight">How much capacity that is bought already counts, beside its lowest price.</param>
    private void Recreate(int? avoided, double usageWeight)
    {
        added.Clear();
        for (var arc = 0; arc < usage.Length; arc++)
        {
            var price = plant.Links[Network.LinkOf(arc)].UnitPrice;
            usage[arc] = plant.FreeCosts[arc] + (price * (0.02 + usageWeight) * (0.7 + (0.6 * random.NextDouble())));
        }

        int[] order = [.. waiting.Keys];
        var keys = Array.ConvertAll(order, c => -waiting[c] * (0.1 + random.NextDouble()));
        Array.Sort(keys, order);
        foreach (var commodity in order)
        {
            Deadline.Check();
            Route(commodity, waiting[commodity], avoided);
        }

        waiting.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Route(int index, double amount, int? avoided)
    {
        var commodity = plant.Traffic.Commodities[index];
        for (var splits = 0; amount > 0; splits++)
        {
            for (var arc = 0; arc < costs.Length; arc++)
            {
                var isAvoided = Network.LinkOf(arc) == avoided && loads.RoomOf(arc) < amount;
                costs[arc] = usage[arc] + ((loads.Rise(arc, amount) + (isAvoided ? 100 * meanPrice : 0)) / amount);
            }

            work += 2 * finder.Work;
            var route = finder.Cheapest(commodity.Source, commodity.Target, costs, commodity.Limits)!;
            var carried = amount;
            if (!plant.Problem.IsSinglePath && splits < 5 && RoomOn(route) < amount)
            {
                (route, carried) = FindFreeRoute(commodity, amount, route.Cost(costs)) is { } free ? (free, RoomOn(free)) : (route, amount);
            }

            var part = new Part(index, route, carried > amount * (1 - 1e-9) ? amount : carried);
            added.Add(part);
            loads.Add(route.Arcs, part.Amount);
            amount -= part.Amount;
        }
    }

    /// <summary>A route that has room for a fair part of the amount, if a unit costs less on it than this.</summary>
    private Route? FindFreeRoute(Commodity commodity, double amount, double toBeat)
    {
        var least = 0.1 * amount;
        for (var arc = 0; arc < costs.Length; arc++)
        {
            costs[arc] = loads.RoomOf(arc) < least ? double.PositiveInfinity : usage[arc] + (loads.Rise(arc, least) / least);
        }

        work += finder.Work;
        var route = finder.Cheapest(commodity.Source, commodity.Target, costs, commodity.Limits);
        return route?.Cost(costs) < toBeat ? route : null;
    }

    private double RoomOn(Route route)
    {
        var room = double.PositiveInfinity;
        foreach (var arc in route.Arcs)
        {
            room = Math.Min(room, loads.RoomOf(arc));
        }

        return room;
    }

    private void Record()
    {
        if (loads.Cost() >= bestCost * (1 - 1e-9))
        {
            return;
        }

        work += parts.Count / 2;
        var totals = parts.AggregateBy(part => part.Commodity, 0.0, (sum, part) => sum + part.Amount).ToDictionary();
        var shares = parts.AggregateBy(
            part => new PathKey(part.Commodity, part.Route), 0.0, (sum, part) => sum + (part.Amount / totals[part.Commodity]));
        if (plant.LayoutOf([.. shares.Select(path => new UsedPath(path.Key, path.Value))]) is { } layout)
        {
            Adopt(layout);
        }
    }

    /// <summary>Some traffic of a commodity on one route.</summary>
    private sealed record Part(int Commodity, Route Route, double Amount);
}
