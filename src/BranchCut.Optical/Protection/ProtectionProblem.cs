namespace BranchCut.Optical;

/// <summary>What a fiber costs.</summary>
public enum FiberCost
{
    /// <summary>Each fiber costs 1.</summary>
    Fibers,

    /// <summary>Each fiber costs its link's length in km.</summary>
    Length,
}

/// <summary>
/// Dedicated path protection (Tornatore, Maier and Pattavina): give every request two paths that share no link, and buy
/// the cheapest fibers that carry them all.
/// </summary>
public sealed class ProtectionProblem
{
    // Beyond this, one lightpath's share of a fiber comes too close to the tolerance on whole numbers.
    private const int MaxWavelengths = 10_000;
    private const int MaxRequests = 10_000_000;

    /// <summary>Checks the input.</summary>
    /// <param name="network">The network. Each direction of a link has its own fibers.</param>
    /// <param name="demands">Each is a whole number of directed requests.</param>
    /// <param name="wavelengths">The wavelengths of a fiber.</param>
    /// <param name="hasConversion">Whether a lightpath may change its wavelength at any node.</param>
    /// <param name="cost">What a fiber costs.</param>
    /// <param name="paths">How many of its shortest disjoint pairs a request may choose from; null for all.</param>
    /// <exception cref="InputException">A value is out of range, or a link lacks the length that the cost needs.</exception>
    public ProtectionProblem(
        Network network,
        IReadOnlyList<Demand> demands,
        int wavelengths,
        bool hasConversion = true,
        FiberCost cost = FiberCost.Fibers,
        int? paths = null)
    {
        if (wavelengths is < 1 or > MaxWavelengths)
        {
            throw new InputException($"the wavelengths of a fiber must lie from 1 to {MaxWavelengths}, not \"{wavelengths}\"");
        }

        if (paths < 1)
        {
            throw new InputException($"a request needs at least 1 pair of paths to choose from, not \"{paths}\"");
        }

        DemandChecks.RequireEnds(network, demands);
        Requests = DemandChecks.RequireWhole(network, demands, "requests", MaxRequests);
        Network = network;
        Demands = [.. demands];
        Wavelengths = wavelengths;
        HasConversion = hasConversion;
        Cost = cost;
        Paths = paths;
        Prices = ByArc(cost == FiberCost.Length ? network.RequireLengths() : null);
        Lengths = ByArc(network.Links.All(link => link.Length is not null) ? network.RequireLengths() : null);
        Commodities = [.. demands.Select((demand, d) => new Commodity(d, demand.Source, demand.Target, (int)demand.Value))];
        Commodities.RemoveAll(commodity => commodity.Amount == 0);
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>The demands.</summary>
    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>The wavelengths of a fiber.</summary>
    public int Wavelengths { get; }

    /// <summary>Whether a lightpath may change its wavelength at any node.</summary>
    public bool HasConversion { get; }

    /// <summary>What a fiber costs.</summary>
    public FiberCost Cost { get; }

    /// <summary>How many of its shortest disjoint pairs a request may choose from, by km or, lacking lengths, by hops.</summary>
    public int? Paths { get; }

    /// <summary>The requests of all demands.</summary>
    public int Requests { get; }

    /// <summary>A fiber's cost, by arc.</summary>
    internal double[] Prices { get; }

    /// <summary>What ranks the pairs of paths, by arc.</summary>
    internal double[] Lengths { get; }

    /// <summary>The demands that have requests.</summary>
    internal List<Commodity> Commodities { get; }

    /// <summary>The copies of the network that a lightpath cannot move between: one for each wavelength, or one for all.</summary>
    internal int Layers => HasConversion ? 1 : Wavelengths;

    /// <summary>The lightpaths that one fiber carries in one layer.</summary>
    internal int PerLayer => HasConversion ? Wavelengths : 1;

    internal ProtectionProblem WithConversion() => new(Network, Demands, Wavelengths, hasConversion: true, Cost, Paths);

    internal double CostOf(ProtectionDesign design) => design.Fibers.Select((count, arc) => count * Prices[arc]).Sum();

    internal ProtectionDesign? Cheaper(ProtectionDesign? design, ProtectionDesign? other) =>
        design is null || (other is not null && CostOf(other) < CostOf(design)) ? other : design;

    /// <summary>The design that has these routes, equal ones merged, and no spare fiber.</summary>
    internal ProtectionDesign Design(IEnumerable<ProtectedRoute> routes)
    {
        var merged = routes
            .Where(route => route.Amount > 0)
            .GroupBy(route => route.Key, route => route.Amount)
            .Select(group => group.Key with { Amount = group.Sum() })
            .OrderBy(route => route.Demand)
            .ToList();
        var loads = new int[Network.ArcCount * Layers];
        foreach (var route in merged)
        {
            Array.ForEach(route.Channels(Layers), channel => loads[channel] += route.Amount);
        }

        return new ProtectionDesign([.. loads.Chunk(Layers).Select(layers => (layers.Max() + PerLayer - 1) / PerLayer)], merged);
    }

    private double[] ByArc(double[]? byLink) => byLink?.ByArc() ?? [.. Enumerable.Repeat(1.0, Network.ArcCount)];
}
