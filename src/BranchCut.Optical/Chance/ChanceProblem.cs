namespace BranchCut.Optical;

/// <summary>
/// Chance-constrained routing and dimensioning (Moreno, Barrera, Beghelli and Pagnoncelli, 2014): route every connection on one
/// path, and buy the fewest wavelengths such that on each arc more connections than that are on with probability at most alpha.
/// </summary>
public sealed class ChanceProblem
{
    internal const int MaxConnections = 200_000;

    /// <summary>Checks the input.</summary>
    /// <param name="network">The network. Each direction of a link is dimensioned on its own.</param>
    /// <param name="demands">Each is a whole number of directed connections, which are on independently.</param>
    /// <param name="alpha">The blocking probability allowed on an arc, from 0 up to but not including 1.</param>
    /// <param name="load">The probability that a connection is on; null to take each demand's own.</param>
    /// <exception cref="InputException">A value is out of range, or a demand has no load.</exception>
    public ChanceProblem(Network network, IReadOnlyList<Demand> demands, decimal alpha, decimal? load = null)
    {
        if (alpha is < 0 or >= 1)
        {
            throw new InputException(FormattableString.Invariant($"alpha must be at least 0 and below 1, not \"{alpha}\""));
        }

        RequireProbability(load, null);
        DemandChecks.RequireEnds(network, demands);
        Connections = DemandChecks.RequireWhole(network, demands, "connections", MaxConnections);
        Network = network;
        Alpha = alpha;
        Demands = [.. demands.Select(demand => demand with { Load = load ?? OwnLoad(network, demand) })];
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>The demands, each with its load.</summary>
    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>The blocking probability allowed on an arc.</summary>
    public decimal Alpha { get; }

    /// <summary>The number of connections: those of the first demand, then those of the second, and so on.</summary>
    public int Connections { get; }

    /// <summary>The load of all connections, or null if they differ.</summary>
    public decimal? CommonLoad =>
        Demands.Where(demand => demand.Value > 0).Select(demand => demand.Load).Distinct().Take(2).ToList() switch
        {
            [] => 0,
            [var only] => only,
            _ => null,
        };

    /// <summary>The wavelengths that each direction of a link has and may have, and the price of one more, which is usually 1.</summary>
    /// <exception cref="InputException">They are the terms of another network.</exception>
    public LinkTerms Links { get; init => field = value.For(Network); } = LinkTerms.None;

    /// <summary>The limits on every path.</summary>
    /// <exception cref="InputException">A limit is out of range, or needs lengths that the links lack.</exception>
    public RouteLimits Limits { get; init => field = value.For(Network); } = RouteLimits.None;

    /// <summary>The cost of one more wavelength, by arc.</summary>
    internal double[] Prices => field ??= Links.Prices(Network.Links.Select(_ => 1.0)).ByArc();

    /// <summary>The fewest wavelengths with which one arc carries connections of these loads, blocking at most alpha.</summary>
    /// <exception cref="InputException">A load is no probability.</exception>
    public int Quantile(IEnumerable<decimal> loads)
    {
        List<decimal> listed = [.. loads];
        listed.ForEach(load => RequireProbability(load, null));
        return OnCount.Capacities(listed, Alpha).Length - 1;
    }

    /// <summary>The quantile for this many connections of the <see cref="CommonLoad"/>.</summary>
    /// <exception cref="InvalidOperationException">The loads differ.</exception>
    public int Quantile(int connections) =>
        Quantile(Enumerable.Repeat(CommonLoad ?? throw new InvalidOperationException("The loads differ, so name them."), connections));

    internal ChanceProblem With(LinkTerms links) => new(Network, Demands, Alpha) { Links = links, Limits = Limits };

    /// <summary>The same problem where links may hold any number, as the repair of a sample's design assumes.</summary>
    internal ChanceProblem WithoutMax() => With(LinkTerms.Of(Network, link => Links[link] with { Max = null }));

    /// <summary>What an arc has if it needs this many wavelengths.</summary>
    internal int AtLeastInstalled(int need, int arc) => Math.Max(need, Links.Installed(Network.LinkOf(arc)));

    internal double CostOf(IEnumerable<int> wavelengths) =>
        wavelengths.Select((count, arc) => (count - Links.Installed(Network.LinkOf(arc))) * Prices[arc]).Sum();

    internal decimal LoadOf(int demand) => Demands[demand].Load!.Value;

    /// <summary>One commodity for each demand that has connections.</summary>
    internal List<Commodity> Commodities() => Commodity.Of(Demands, Limits);

    /// <summary>One commodity for each connection.</summary>
    internal List<Commodity> SingleConnections()
    {
        ModelSize.Require(10.0 * Connections * Network.ArcCount, "--unit U makes the connections fewer");
        return [.. Commodities().SelectMany(commodity => Enumerable.Repeat(commodity with { Amount = 1 }, commodity.Amount))];
    }

    private static decimal OwnLoad(Network network, Demand demand)
    {
        RequireProbability(demand.Load, demand.Origin);
        return demand.Load ?? (demand.Value == 0
            ? 0
            : throw new InputException(
                demand.Origin, $"the demand from {network.Pair(demand)} has no load; give --load P, or a load column"));
    }

    private static void RequireProbability(decimal? load, SourceLine? origin)
    {
        if (load is < 0 or > 1)
        {
            throw new InputException(origin, FormattableString.Invariant($"a load must lie from 0 to 1, not \"{load}\""));
        }
    }
}
