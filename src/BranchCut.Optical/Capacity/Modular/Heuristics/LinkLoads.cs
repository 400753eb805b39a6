using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>The traffic in each lane as routes come and go, and what the cheapest modules for it cost.</summary>
internal sealed class LinkLoads(Plant plant)
{
    private readonly double[] flows = new double[plant.LaneCount];
    private readonly int[] laneOf = [.. Enumerable.Range(0, plant.Network.ArcCount).Select(plant.LaneOf)];
    private readonly double[] loads = new double[plant.Links.Length];
    private readonly double[] capacities = Array.ConvertAll(plant.Links, link => link.Offer.Installed);
    private readonly double[] costs = new double[plant.Links.Length];
    private readonly double[] routingCosts = Array.ConvertAll(plant.Links, link => link.Offer.RoutingCost);
    private readonly double noise = 1e-9 * plant.Unit;

    // What a link that cannot carry its load costs: more than any design, and the more the fuller it is.
    private readonly double penalty = 1 + plant.Links.Sum(link => link.Purchases[^1].Cost + (link.Offer.RoutingCost * plant.Traffic.Total));

    public double LoadOf(int link) => loads[link];

    public double CapacityOf(int link) => capacities[link];

    public double FlowOf(int arc) => flows[laneOf[arc]];

    /// <summary>What an arc can still take without more modules.</summary>
    public double RoomOf(int arc) => capacities[Network.LinkOf(arc)] - flows[laneOf[arc]];

    /// <summary>The modules' and the routing's cost, and this weight on the capacity that is taken, at its lowest price.</summary>
    public double Cost(double weight)
    {
        var sum = 0.0;
        for (var link = 0; link < loads.Length; link++)
        {
            sum += costs[link] + (loads[link] * (routingCosts[link] + (weight * plant.Links[link].UnitPrice)));
        }

        return sum;
    }

    /// <summary>What more traffic on an arc would cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rise(int arc, double amount)
    {
        var link = Network.LinkOf(arc);
        var load = flows[laneOf[arc]] + amount;
        var routing = routingCosts[link] * double.MaxNative(0, load - loads[link]);
        return load <= capacities[link] + noise ? routing : routing + CostOf(link, load, out _) - costs[link];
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
            loads[link] = double.MaxNative(flows[laneOf[arc]], flows[laneOf[Network.Reverse(arc)]]);
            if (amount < 0 || loads[link] > capacities[link] + noise)
            {
                costs[link] = CostOf(link, loads[link], out capacities[link]);
            }
        }
    }

    private double CostOf(int link, double load, out double capacity)
    {
        var purchase = plant.Links[link].Cheapest(load);
        capacity = purchase?.Capacity ?? plant.Links[link].MostCapacity;
        return purchase?.Cost ?? penalty * (1 + ((load - capacity) / plant.Unit));
    }
}
