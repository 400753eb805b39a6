namespace BranchCut.Optical;

/// <summary>
/// Fits whole lightpaths into given fibers by negotiation (McMurchie and Ebeling, 1995): a lightpath on an overloaded resource is
/// moved to its cheapest path, and a resource grows dearer each time it is found overloaded.
/// </summary>
internal sealed class Router(Resources resources, int seed)
{
    private readonly int[] commodityOf = [.. resources.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
    private readonly int[] loads = new int[resources.Count];
    private readonly double[] history = new double[resources.Count];
    private readonly double[] prices = new double[resources.Count];
    private readonly List<int> overloaded = [];
    private FastRandom random = new(seed);
    private int[] room = [];
    private long steps;

    /// <summary>By lightpath, the commodities' in turn.</summary>
    public Way[] Ways { get; private set; } = [];

    /// <summary>By resource.</summary>
    public IReadOnlyList<int> Loads => loads;

    public void Set(Way[] ways)
    {
        Ways = [.. ways];
        Array.Clear(loads);
        Array.ForEach(Ways, way => Count(way, 1));
        steps += 10L * ways.Length;
    }

    /// <summary>Starts from amounts on paths, which are rounded where they are fractional.</summary>
    public void Set(IEnumerable<UsedPath> routing)
    {
        var byCommodity = routing.ToLookup(used => used.Path.Commodity);
        var ways = new List<Way>();
        foreach (var (c, commodity) in resources.Commodities.Index())
        {
            Deadline.Check();
            var end = ways.Count + commodity.Amount;
            var reached = (double)ways.Count;
            foreach (var used in byCommodity[c])
            {
                reached += used.Amount;
                ways.AddRange(
                    Enumerable.Repeat(resources.WayOf(used.Path.Route), Math.Max(0, Math.Min(end, (int)Math.Round(reached)) - ways.Count)));
            }

            ways.AddRange(ways.Count < end ? Enumerable.Repeat(resources.WaysOf(c)[0], end - ways.Count) : []);
        }

        steps += 200L * resources.Commodities.Count;
        Set([.. ways]);
    }

    public List<PathFlow> Routing() =>
        [.. Ways.Select((way, k) => new PathKey(commodityOf[k], way.Route)).CountBy(path => path)
            .Select(p => new PathFlow(p.Key.Commodity, p.Key.Route, p.Value))];

    /// <summary>The work units since the last call.</summary>
    public long TakeWork()
    {
        var work = 1 + (steps / 200);
        steps = 0;
        return work;
    }

    /// <summary>Whether everything fits. It gives up after this many moves without a new least overload.</summary>
    public bool Fit(IReadOnlyList<int> fibers, int patience)
    {
        room = resources.Room(fibers);
        Array.Clear(history);
        var least = long.MaxValue;
        for (var idle = 0; idle < patience; idle++)
        {
            var overload = FindOverloaded();
            if (overload == 0)
            {
                return true;
            }

            (least, idle) = overload < least ? (overload, 0) : (least, idle);
            var resource = overloaded[random.Next(overloaded.Count)];
            history[resource] += 0.05;
            Reroute(RandomUser(resource));
        }

        return false;
    }

    /// <summary>Moves lightpaths to cheaper paths that have room, until none can. The routing must fit.</summary>
    public void Shorten(IReadOnlyList<int> fibers, Func<Way, double> cost, Func<bool> isStopping)
    {
        room = resources.Room(fibers);
        for (var hasMoved = true; hasMoved;)
        {
            hasMoved = false;
            for (var k = 0; k < Ways.Length; k++)
            {
                if (k % 256 == 255 && isStopping())
                {
                    return;
                }

                var present = Ways[k];
                Count(present, -1);
                foreach (var way in resources.WaysOf(commodityOf[k]))
                {
                    Ways[k] = cost(way) < cost(Ways[k]) && Array.TrueForAll(way.Resources, r => loads[r] < room[r]) ? way : Ways[k];
                    steps += 10;
                }

                Count(Ways[k], 1);
                hasMoved |= !ReferenceEquals(Ways[k], present);
            }
        }
    }

    private long FindOverloaded()
    {
        overloaded.Clear();
        var overload = 0L;
        for (var r = 0; r < loads.Length; r++)
        {
            if (loads[r] > room[r])
            {
                overloaded.Add(r);
                overload += loads[r] - room[r];
            }
        }

        return overload;
    }

    private int RandomUser(int resource)
    {
        while (true)
        {
            var lightpath = random.Next(Ways.Length);
            steps += 8;
            if (Ways[lightpath].Resources.AsSpan().Contains(resource))
            {
                return lightpath;
            }
        }
    }

    private void Reroute(int lightpath)
    {
        Count(Ways[lightpath], -1);
        for (var r = 0; r < prices.Length; r++)
        {
            var usual = (r < resources.Links ? 1 : 0) + history[r];
            prices[r] = room[r] == 0 ? 1e6 : loads[r] < room[r] ? usual * 0.3 : usual + 1;
        }

        var least = PriceOf(Ways[lightpath], double.PositiveInfinity);
        foreach (var way in resources.WaysOf(commodityOf[lightpath]))
        {
            if (PriceOf(way, least) is var price && price < least)
            {
                (least, Ways[lightpath]) = (price, way);
            }
        }

        steps += 3 * prices.Length;
        Count(Ways[lightpath], 1);
    }

    private double PriceOf(Way way, double limit)
    {
        var price = 0.0;
        for (var k = 0; k < way.Resources.Length && price < limit; k++)
        {
            price += prices[way.Resources[k]];
        }

        steps += 6;
        return price;
    }

    private void Count(Way way, int change)
    {
        foreach (var resource in way.Resources)
        {
            loads[resource] += change;
        }
    }
}
