using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// The traffic in each lane as routes come and go, and what the cheapest modules for it cost. That cost is a staircase, on which one
/// small commodity feels no slope. So a search sees it softened: each step is a ramp over the first part of the capacity that it adds.
/// </summary>
internal sealed class LinkLoads(Plant plant)
{
    private readonly double[] flows = new double[plant.LaneCount];
    private readonly int[] laneOf = [.. Enumerable.Range(0, plant.Network.ArcCount).Select(plant.LaneOf)];
    private readonly double[] loads = new double[plant.Links.Length];
    private readonly Stair[] stairs = Array.ConvertAll(plant.Links, link => new Stair(-1, link.Offer.Installed, 0, 0));
    private readonly double[] softCosts = new double[plant.Links.Length];
    private readonly double[] routingCosts = Array.ConvertAll(plant.Links, link => link.Offer.RoutingCost);
    private readonly double noise = 1e-9 * plant.Unit;

    // What a link that cannot carry its load costs: more than any design, and the more the fuller it is.
    private readonly double penalty = 1 + plant.Links.Sum(link => link.Purchases[^1].Cost + (link.Offer.RoutingCost * plant.Traffic.Total));

    private double ramp = 1e-12;

    public double LoadOf(int link) => loads[link];

    public double FlowOf(int arc) => flows[laneOf[arc]];

    /// <summary>What an arc can still take at no cost for modules.</summary>
    public double RoomOf(int arc)
    {
        var link = Network.LinkOf(arc);
        return (softCosts[link] < stairs[link].Cost ? loads[link] : stairs[link].Capacity) - flows[laneOf[arc]];
    }

    /// <summary>Sets the part of each step that is a ramp, from 0 to 1.</summary>
    public void Soften(double part)
    {
        ramp = Math.Max(part, 1e-12);
        for (var link = 0; link < loads.Length; link++)
        {
            softCosts[link] = SoftCost(stairs[link], loads[link]);
        }
    }

    /// <summary>What the modules and the routing really cost.</summary>
    public double Cost()
    {
        var sum = 0.0;
        for (var link = 0; link < loads.Length; link++)
        {
            sum += stairs[link].Cost + (loads[link] * routingCosts[link]);
        }

        return sum;
    }

    /// <summary>The softened cost, and this weight on the capacity that is taken, at its lowest price.</summary>
    public double SoftCost(double weight)
    {
        var sum = 0.0;
        for (var link = 0; link < loads.Length; link++)
        {
            sum += softCosts[link] + (loads[link] * (routingCosts[link] + (weight * plant.Links[link].UnitPrice)));
        }

        return sum;
    }

    /// <summary>What more traffic on an arc would add to the softened cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rise(int arc, double amount)
    {
        var link = Network.LinkOf(arc);
        var load = double.MaxNative(loads[link], flows[laneOf[arc]] + amount);
        var stair = load <= stairs[link].Capacity + noise ? stairs[link] : StairOf(link, load);
        return (routingCosts[link] * (load - loads[link])) + double.MaxNative(0, SoftCost(stair, load) - softCosts[link]);
    }

    /// <summary>Adds traffic along a route, or removes it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<int> arcs, double amount)
    {
        foreach (var arc in arcs)
        {
            var link = Network.LinkOf(arc);
            var flow = flows[laneOf[arc]] + amount;
            flows[laneOf[arc]] = flow < noise && amount < 0 ? 0 : flow;
            var load = loads[link] = double.MaxNative(flows[laneOf[arc]], flows[laneOf[Network.Reverse(arc)]]);
            if (load <= stairs[link].Start * (1 + 1e-9) || load > stairs[link].Capacity + noise || stairs[link].Cost >= penalty)
            {
                stairs[link] = StairOf(link, load);
            }

            softCosts[link] = SoftCost(stairs[link], load);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SoftCost(in Stair stair, double load) =>
        stair.Cost - (stair.Rise * double.MaxNative(0, 1 - ((load - stair.Start) / (ramp * (stair.Capacity - stair.Start)))));

    private Stair StairOf(int index, double load)
    {
        var link = plant.Links[index];
        var position = link.CountTooSmall(load);
        if (position == 0)
        {
            return new Stair(-1, link.Purchases[0].Capacity, 0, 0);
        }

        var below = link.Purchases[position - 1];
        return (position < link.Purchases.Length ? link.Purchases[position] : link.Cheapest(load)) is { } purchase
            ? new Stair(below.Capacity, purchase.Capacity, purchase.Cost, purchase.Cost - below.Cost)
            : new Stair(-1, link.MostCapacity, penalty * (1 + (Math.Max(0, load - link.MostCapacity) / plant.Unit)), 0);
    }

    /// <summary>The loads above a start and up to a capacity, which all have one cost, and how much less the start costs.</summary>
    private readonly record struct Stair(double Start, double Capacity, double Cost, double Rise);
}
