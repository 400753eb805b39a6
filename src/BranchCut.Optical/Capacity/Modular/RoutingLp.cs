namespace BranchCut.Optical;

/// <summary>
/// Routes the commodities within given capacities at the least routing cost, on paths that it generates and keeps. All links may
/// overflow by one common amount, at a high price. Its duals are lengths for the lanes, from which cuts are computed anew, so that
/// no cut rests on this LP's accuracy. Each thread needs its own.
/// </summary>
internal sealed class RoutingLp : IDisposable
{
    private const double Tolerance = 1e-7;

    private readonly Plant plant;
    private readonly LinearProgram lp;
    private readonly int commodities;
    private readonly int overflow;
    private readonly int costlyOverflow;
    private readonly double costUnit;
    private readonly List<PathKey> paths = [];

    // By path in the LP, the solve that last used or added it.
    private readonly Dictionary<PathKey, int> lastUsed = [];
    private int solves;
    private long reportedWork;

    public RoutingLp(Plant plant)
    {
        this.plant = plant;
        Distances = new Distances(plant);
        Lengths = new double[plant.LaneCount];
        commodities = plant.Traffic.Sizes.Length;
        costUnit = plant.HasRoutingCosts ? plant.Links.Max(link => link.Offer.RoutingCost) : 1;

        // Each commodity's shares add up to 1, and each lane's traffic is at most its link's load and the overflow.
        double[] ones = [.. Enumerable.Repeat(1.0, commodities)];
        lp = new LinearProgram([.. ones, .. Lengths.Select(_ => double.NegativeInfinity)], [.. ones, .. Lengths]);
        foreach (var (index, link) in plant.Links.Index())
        {
            AddSupply(link.Offer.RoutingCost / costUnit, Enumerable.Range(index * plant.LanesPerLink, plant.LanesPerLink));
        }

        var price = plant.HasRoutingCosts ? 10.0 * plant.LaneCount : 1;
        overflow = AddSupply(price, Enumerable.Range(0, plant.LaneCount));
        costlyOverflow = AddSupply(1e4 * price, Enumerable.Range(0, plant.LaneCount));
        Distances.Total([.. Lengths.Select((_, lane) => 1 + (plant.Links[lane / plant.LanesPerLink].Offer.RoutingCost / costUnit))]);
        for (var c = 0; c < commodities; c++)
        {
            AddPath(c);
        }
    }

    public Distances Distances { get; }

    /// <summary>By lane, what one more unit of traffic would cost there.</summary>
    public double[] Lengths { get; }

    /// <summary>By how much the links overflow.</summary>
    public double Overflow => (lp.Values[overflow] + lp.Values[costlyOverflow]) * plant.Unit;

    public bool Fits => Overflow <= Tolerance * plant.Unit;

    /// <summary>The cheapest routing in modules that are known to carry the traffic.</summary>
    public static Layout LayoutOf(Plant plant, Purchase[] purchases)
    {
        using var lp = new RoutingLp(plant);
        lp.Solve(Array.ConvertAll(purchases, purchase => purchase.Capacity), insists: true);
        return new Layout(purchases, plant.Clean(lp.Routing(), purchases));
    }

    /// <summary>The work units since the last call.</summary>
    public long TakeWork()
    {
        var work = lp.Work + Distances.Work - reportedWork;
        reportedWork += work;
        return work;
    }

    /// <param name="capacities">By link.</param>
    /// <param name="insists">Whether to avoid an overflow at a far higher cost of routing, which is slower to solve.</param>
    public void Solve(double[] capacities, bool insists = false)
    {
        DropOldPaths();
        for (var link = 0; link < capacities.Length; link++)
        {
            lp.SetBounds(link, 0, Math.Max(0, capacities[link]) / plant.Unit);
        }

        lp.SetBounds(overflow, 0, insists ? 0 : double.PositiveInfinity);
        do
        {
            Deadline.Check();
            if (!lp.Solve())
            {
                throw new InvalidOperationException("The routing LP could not be solved.");
            }

            for (var lane = 0; lane < Lengths.Length; lane++)
            {
                Lengths[lane] = Math.Max(0, -lp.Duals[commodities + lane]) * costUnit;
            }
        }
        while ((plant.HasRoutingCosts || !Fits) && Price(capacities));

        solves++;
        Routing().ForEach(used => lastUsed[used.Path] = solves);
    }

    public List<UsedPath> Routing()
    {
        var shares = lp.Values[(costlyOverflow + 1)..].ToArray();
        return [.. paths.Zip(shares, (path, share) => new UsedPath(path, share)).Where(used => used.Amount > 0)];
    }

    public void Dispose() => lp.Dispose();

    /// <summary>False if no path improves, or if the lengths already prove a good part of the overflow.</summary>
    private bool Price(double[] capacities)
    {
        var missing = Distances.Total(Lengths) - Lengths.Select((length, lane) => length * capacities[lane / plant.LanesPerLink]).Sum();
        if (!plant.HasRoutingCosts && missing > Math.Max(0.5 * Overflow, 1e-3 * plant.Unit))
        {
            return false;
        }

        var count = paths.Count;
        for (var c = 0; c < commodities; c++)
        {
            var cost = Distances.ByCommodity[c] / costUnit * plant.Traffic.Sizes[c] / plant.Unit;
            if (cost < (lp.Duals[c] * (1 - 1e-9)) - 1e-9)
            {
                AddPath(c);
            }
        }

        return paths.Count > count;
    }

    // Every column slows every pivot.
    private void DropOldPaths()
    {
        if (paths.Count < (2.5 * commodities) + 200)
        {
            return;
        }

        var first = costlyOverflow + 1;
        var old = Enumerable.Range(first, paths.Count).Where(column => lastUsed[paths[column - first]] < solves - 2);
        foreach (var column in lp.RemoveIdle(old))
        {
            lastUsed.Remove(paths[column - first]);
        }

        paths.RemoveAll(path => !lastUsed.ContainsKey(path));
    }

    private int AddSupply(double cost, IEnumerable<int> lanes)
    {
        int[] rows = [.. lanes.Select(lane => commodities + lane)];
        return lp.AddColumn(cost, double.PositiveInfinity, rows, Array.ConvertAll(rows, _ => -1.0));
    }

    private void AddPath(int commodity)
    {
        var path = new PathKey(commodity, Distances.RouteOf(commodity) ?? throw new InvalidOperationException("A demand has no path."));
        if (lastUsed.TryAdd(path, solves))
        {
            int[] lanes = [.. path.Route.Arcs.ToArray().Select(arc => commodities + plant.LaneOf(arc))];
            var size = plant.Traffic.Sizes[commodity] / plant.Unit;

            // The bound never binds, but it lets the dual simplex method go on from its basis without a first phase.
            lp.AddColumn(0, 2, [commodity, .. lanes], [1, .. lanes.Select(_ => size)]);
            paths.Add(path);
        }
    }
}
