namespace BranchCut.Optical;

/// <summary>A <see cref="Negotiation"/> for lightpaths, which are read from and written as amounts on paths.</summary>
internal sealed class Router(Resources resources, int seed) : Negotiation(resources, seed)
{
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
                var count = Math.Max(0, Math.Min(end, (int)Math.Round(reached)) - ways.Count);
                ways.AddRange(Enumerable.Repeat(resources.WayOf(used.Path.Route), count));
            }

            ways.AddRange(ways.Count < end ? Enumerable.Repeat(resources.ShortestWay(c), end - ways.Count) : []);
        }

        Effort += 1000L * resources.Commodities.Count;
        Set([.. ways]);
    }

    public List<PathFlow> Routing() =>
    [
        .. Ways.Select((way, unit) => new PathKey(CommodityOf(unit), way.Route))
            .CountBy(path => path)
            .Select(path => new PathFlow(path.Key.Commodity, path.Key.Route, path.Value)),
    ];

    /// <summary>Moves lightpaths to cheaper paths that have room, until none can. The routing must fit.</summary>
    public void Shorten(IReadOnlyList<int> fibers, Func<Way, double> cost, Func<bool> isStopping)
    {
        var room = resources.Room(fibers);
        for (var hasMoved = true; hasMoved;)
        {
            hasMoved = false;
            for (var unit = 0; unit < Ways.Length; unit++)
            {
                if (unit % 256 == 255 && isStopping())
                {
                    return;
                }

                var present = Ways[unit];
                bool HasRoom(int resource) => LoadOf(resource) < room[resource] || present.Resources.Contains(resource);
                var best = present;
                foreach (var way in resources.WaysOf(CommodityOf(unit)))
                {
                    best = cost(way) < cost(best) && Array.TrueForAll(way.Resources, HasRoom) ? way : best;
                    Effort += 50;
                }

                Place(unit, best);
                hasMoved |= !ReferenceEquals(best, present);
            }
        }
    }
}
