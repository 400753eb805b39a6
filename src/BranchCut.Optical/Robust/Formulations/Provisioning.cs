using System.Collections.Concurrent;

namespace BranchCut.Optical;

/// <summary>A robust problem as the formulations and heuristics see it: the demands that need routes, and each link's prices.</summary>
internal sealed class Provisioning
{
    private readonly ConcurrentBag<WorstCase> idle = [];
    private readonly Dictionary<int, int> twins;

    /// <param name="problem">The problem.</param>
    /// <param name="pairsTwins">Whether <see cref="Twins"/> become one commodity. That needs all paths, and no hose.</param>
    public Provisioning(RobustProblem problem, bool pairsTwins = false)
    {
        var equipment = problem.Equipment;
        Problem = problem;
        Commodities = [.. problem.Demands.Index().Where(d => problem.HasTraffic(d.Item))
            .Select(d => new Commodity(d.Index, d.Item.Source, d.Item.Target, 1) { Limits = problem.Limits.Of(d.Item) })];
        twins = pairsTwins ? Twins.Find(Commodities, problem.Demands) : [];
        Commodities = [.. Commodities.ExceptBy(twins.Values, commodity => commodity.Demand)];
        Copies = [.. Commodities.Select(commodity => twins.ContainsKey(commodity.Demand) ? 2 : 1)];
        Demands = [.. Commodities.Zip(Copies, (commodity, copies) => Times(copies, problem.Demands[commodity.Demand]))];
        Allowed = problem.Paths is { } count ? PathOptions.Shortest(Network, Commodities, problem.Lengths, count) : null;
        LoadPrice = 2 * equipment.TerminalPrice / equipment.TerminalCapacity;
        var fiberPrices = problem.Links.Prices(Prices(equipment.AmplifierPrice, equipment.AmplifierSpacing));
        Fibers = new Module("fibers", equipment.AmplifierCapacity, fiberPrices) { Terms = problem.Range };
        Channels = new Module("channels", equipment.RegeneratorCapacity, Prices(equipment.RegeneratorPrice, equipment.RegeneratorSpacing));
        MaxLoad = WorstLoad([.. Commodities.Select(_ => 1.0)]);
        if (MaxLoad / Math.Min(Fibers.Size, Channels.Size) > 1e7)
        {
            throw new InputException("the traffic could need more than 1e7 channels or fibers on a link; --demand-scale makes it smaller");
        }
    }

    public RobustProblem Problem { get; }

    public Network Network => Problem.Network;

    /// <summary>One for each demand with traffic. Its one unit is split into shares.</summary>
    public IReadOnlyList<Commodity> Commodities { get; }

    /// <summary>By commodity, how many demands it stands for.</summary>
    public int[] Copies { get; }

    /// <summary>By commodity, those demands together.</summary>
    public List<Demand> Demands { get; }

    public Route[][]? Allowed { get; }

    /// <summary>The price of the terminals for one DS3 on one link.</summary>
    public double LoadPrice { get; }

    public Module Fibers { get; }

    public Module Channels { get; }

    /// <summary>The worst load of a link that carries all demands.</summary>
    public double MaxLoad { get; }

    /// <summary>
    /// The DS3s that count as 1 in rows, so that coefficients are near 1 and tolerances mean little traffic: a channel's, unless
    /// all traffic together fills next to nothing of one.
    /// </summary>
    public double Unit => MaxLoad > 0 && MaxLoad < Channels.Size / 1000 ? MaxLoad : Channels.Size;

    /// <summary>Whether traffic would vanish in the tolerance of a capacity row. It then needs a row of its own to get a module.</summary>
    public bool IsTiny(double traffic) => traffic > 0 && traffic < 1e-4 * Unit;

    /// <summary>The most traffic that a commodity has in any matrix.</summary>
    public double PeakOf(int commodity)
    {
        var demand = Problem.Demands[Commodities[commodity].Demand];
        return Problem.Uncertainty switch
        {
            HoseUncertainty hose => Math.Min(hose.Bounds![demand.Source], hose.Bounds[demand.Target]),
            IntervalUncertainty interval => (double)demand.Value + (Math.Min(1, interval.Budget!.Value) * (double)demand.Deviation!),
            _ => (double)demand.Value,
        };
    }

    public PathFlows CreatePaths(Model model, bool listsAll)
    {
        var allowed = Allowed ?? (listsAll ? PathOptions.All(Network, Commodities, Problem.Lengths) : null);
        return new(model, Network, Commodities, new PathOptions { IsInteger = false, Allowed = allowed, ListsAll = listsAll });
    }

    /// <summary>A commodity's cheapest allowed path under these costs by arc, if it has any.</summary>
    public Route? Cheapest(int commodity, double[] costs, RouteFinder finder) =>
        Allowed?[commodity].MinBy(route => route.Cost(costs))
        ?? finder.Cheapest(Commodities[commodity].Source, Commodities[commodity].Target, costs, Commodities[commodity].Limits);

    public WorstCase CreateWorstCase() => Problem.Uncertainty is HoseUncertainty
        ? WorstCase.For(Problem, Commodities)
        : new IntervalWorstCase(Demands, (Problem.Uncertainty as IntervalUncertainty)?.Budget ?? 0, Copies);

    /// <summary>The demands' routes in a routing.</summary>
    public List<RouteShare> RoutesOf(IEnumerable<UsedPath> routing)
    {
        var routes = new List<RouteShare>();
        foreach (var ((c, route), share) in routing)
        {
            var demand = Commodities[c].Demand;
            routes.Add(new RouteShare(demand, route, share));
            routes.AddRange(twins.TryGetValue(demand, out var twin) ? [new RouteShare(twin, Twins.Reversed(route), share)] : []);
        }

        return [.. routes.OrderBy(route => route.Demand)];
    }

    /// <summary>The routes of a commodity's demands, all from its source to its target.</summary>
    public IEnumerable<RouteShare> RoutesOf(Commodity commodity, ILookup<int, RouteShare> byDemand)
    {
        var others = twins.TryGetValue(commodity.Demand, out var twin) ? byDemand[twin] : [];
        var reversed = others.Select(other => new RouteShare(commodity.Demand, Twins.Reversed(other.Route), other.Share));
        return byDemand[commodity.Demand].Concat(reversed);
    }

    /// <summary>The most traffic that can cross a cut.</summary>
    public double Crossing(NodeSet nodes) => Ask(worstCase => worstCase.Crossing(nodes));

    /// <summary>A routing's shares, by link and then by commodity.</summary>
    public double[][] Shares(IEnumerable<UsedPath> routing)
    {
        var shares = Network.Links.Select(_ => new double[Commodities.Count]).ToArray();
        foreach (var (path, share) in routing)
        {
            foreach (var arc in path.Route.Arcs)
            {
                shares[Network.LinkOf(arc)][path.Commodity] += share;
            }
        }

        return shares;
    }

    public double[] Loads(IEnumerable<UsedPath> routing) => Array.ConvertAll(Shares(routing), WorstLoad);

    /// <summary>What a link costs with this worst load.</summary>
    public double Cost(int link, double load) => (LoadPrice * load) + Fibers.Cost(link, load) + Channels.Cost(link, load);

    /// <summary>The same without rounding up, for one DS3.</summary>
    public double Rate(int link) => LoadPrice + (Fibers.Prices[link] / Fibers.Size) + (Channels.Prices[link] / Channels.Size);

    /// <summary>An LP's shares without their noise, adding up to exactly 1.</summary>
    public List<UsedPath> Normalized(List<UsedPath> routing)
    {
        var totals = new double[Commodities.Count];
        routing.ForEach(used => totals[used.Path.Commodity] += used.Amount);
        return routing.ConvertAll(used => used with { Amount = used.Amount / totals[used.Path.Commodity] });
    }

    private static Demand Times(int copies, Demand demand) =>
        demand with { Value = copies * demand.Value, Deviation = copies * demand.Deviation };

    private double WorstLoad(double[] shares) => Ask(worstCase => worstCase.Find(shares, new double[shares.Length]));

    private double Ask(Func<WorstCase, double> question)
    {
        Deadline.Check();
        var worstCase = idle.TryTake(out var spare) ? spare : CreateWorstCase();
        var answer = question(worstCase);
        idle.Add(worstCase);
        return answer;
    }

    private double[] Prices(double price, double spacing) => Array.ConvertAll(Problem.Lengths, km => price * Equipment.Sites(km, spacing));
}

/// <summary>A unit of capacity that is bought whole.</summary>
/// <param name="Name">Its name in a model.</param>
/// <param name="Size">Its DS3s.</param>
/// <param name="Prices">By link.</param>
internal sealed record Module(string Name, double Size, double[] Prices)
{
    public LinkTerms Terms { get; init; } = LinkTerms.None;

    /// <summary>What a link pays for those that it must buy for a load.</summary>
    public double Cost(int link, double load) => Prices[link] * Math.Max(0, For(load) - Terms.Installed(link));

    /// <summary>The fewest that carry a load. An excess within the solver's tolerance for rows is rounding error.</summary>
    public int For(double load) => load <= 0 ? 0 : (int)Math.Max(1, Math.Ceiling((load - Math.Min(1e-7 * Size, 2e-5)) / Size));

    /// <summary>Whether a solution's count carries a load, up to the largest excess that its rows can hide.</summary>
    public bool Carries(int count, double load) => load <= (count * Size) + Math.Min(0.009, 0.9e-4 * count * Size);
}
