using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// A fractional routing that evens out the arcs' loads. An arc's price grows exponentially with its load, and a pass shifts each
/// commodity's flow onto its cheapest path until the two cost the same (gradient projection). With the wavelengths given, blocking is
/// one more choice, at the price of 1. A pass costs one shortest path tree for each source.
/// </summary>
internal sealed class BalancedRouting
{
    // No price falls further below the highest, in powers of e, so that an arc can soon come back.
    private const double PriceRange = 16;

    private readonly RouteSpace space;
    private readonly CheapestPaths cheapest;
    private readonly List<Share>[] shares;
    private readonly double[] loads;
    private readonly double[] offsets;

    // By arc, 1 if only the new path has it, and -1 if only the old. All zero between shifts.
    private readonly int[] sides;
    private double steepness;
    private double level;

    public BalancedRouting(RouteSpace space)
    {
        this.space = space;
        cheapest = new CheapestPaths(space);
        shares = [.. space.Commodities.Select((commodity, c) => new List<Share> { new(space.Shortest[c]) { Amount = commodity.Amount } })];
        loads = new double[space.Network.ArcCount];
        offsets = new double[loads.Length];
        sides = new int[loads.Length];
        Prices = [.. loads.Select(_ => 1.0)];
        foreach (var share in shares.Select(own => own[0]))
        {
            foreach (var arc in share.Route.Arcs)
            {
                loads[arc] += share.Amount;
            }
        }
    }

    /// <summary>By arc. All are positive.</summary>
    public double[] Prices { get; }

    public double HighestLoad => loads.Max();

    public double BlockedAmount => shares.Sum(own => own.Find(share => share.IsBlocked)?.Amount ?? 0);

    /// <summary>The work units of a pass.</summary>
    public long Work => cheapest.Work + (shares.Length / 4);

    /// <summary>One pass over all commodities.</summary>
    /// <param name="sharpness">By how many powers of e the price of the fullest arc exceeds that of an empty one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Balance(double sharpness)
    {
        SetPrices(sharpness);
        foreach (var group in space.BySource)
        {
            cheapest.Grow(space.Commodities[group[0]].Source, Prices);
            foreach (var c in group)
            {
                var path = cheapest.PathOf(c, out var price);
                MoveOnto(shares[c], space.Wavelengths is not null && price > 1 ? [] : path);
            }
        }
    }

    /// <summary>
    /// Makes a share of what the loads now add to the prices permanent. This is the exponential method of multipliers, which takes
    /// the prices to the LP's duals at a fixed sharpness.
    /// </summary>
    public void RaiseMultipliers(double share)
    {
        for (var arc = 0; arc < loads.Length; arc++)
        {
            offsets[arc] = Math.Log(Prices[arc]) - ((1 - share) * Pressure(arc));
        }
    }

    /// <summary>A path for each lightpath, or null if it is blocked, the commodities' in turn. The largest shares go first.</summary>
    public IEnumerable<Route?> Round()
    {
        foreach (var (own, commodity) in shares.Zip(space.Commodities))
        {
            var left = own.ConvertAll(share => new Share(share.Route) { Amount = share.Amount });
            for (var k = 0; k < commodity.Amount; k++)
            {
                var largest = left.MaxBy(share => share.Amount)!;
                largest.Amount--;
                yield return largest.IsBlocked ? null : largest.Route;
            }
        }
    }

    private double Pressure(int arc) => steepness * (loads[arc] - level);

    private void SetPrices(double sharpness)
    {
        level = space.Wavelengths ?? HighestLoad;
        steepness = sharpness / Math.Max(HighestLoad, level);

        // Without blocking only the prices' ratios matter, so the highest is kept at 1.
        var highest = space.Wavelengths is null ? Enumerable.Range(0, loads.Length).Max(arc => offsets[arc] + Pressure(arc)) : 0;
        for (var arc = 0; arc < loads.Length; arc++)
        {
            var power = Math.Clamp(offsets[arc] + Pressure(arc) - highest, -PriceRange, PriceRange);
            Prices[arc] = Math.Exp(power);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveOnto(List<Share> own, ReadOnlySpan<int> path)
    {
        Share? target = null;
        foreach (var share in own)
        {
            target = share.Route.Arcs.SequenceEqual(path) ? share : target;
        }

        if (target is null)
        {
            own.Add(target = new Share(new Route(path)));
        }

        foreach (var share in own)
        {
            if (share != target)
            {
                Shift(share, target);
            }
        }

        own.RemoveAll(share => share.Amount <= 0);
    }

    // A shift of x scales the price of each side by exp(± steepness · x), unless that side is blocking, so the best x has a formula.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift(Share from, Share to)
    {
        Mark(to.Route, 1);
        Mark(from.Route, -1);
        var moving = from.IsBlocked || to.IsBlocked ? 1 : 2;
        var amount = Math.Clamp(Math.Log(OwnPrice(from.Route) / OwnPrice(to.Route)) / (moving * steepness), -to.Amount, from.Amount);
        from.Amount -= amount;
        to.Amount += amount;
        var factor = Math.Exp(steepness * amount);
        Load(to.Route, amount, factor);
        Load(from.Route, -amount, 1 / factor);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(Route route, int side)
    {
        foreach (var arc in route.Arcs)
        {
            sides[arc] += side;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double OwnPrice(Route route)
    {
        var price = route.Hops == 0 ? 1.0 : 0;
        foreach (var arc in route.Arcs)
        {
            price += sides[arc] == 0 ? 0 : Prices[arc];
        }

        return price;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Load(Route route, double amount, double factor)
    {
        foreach (var arc in route.Arcs)
        {
            if (sides[arc] != 0)
            {
                loads[arc] += amount;
                Prices[arc] *= factor;
                sides[arc] = 0;
            }
        }
    }

    private sealed class Share(Route route)
    {
        public Route Route { get; } = route;

        public bool IsBlocked => Route.Hops == 0;

        public double Amount { get; set; }
    }
}
