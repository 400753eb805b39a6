namespace BranchCut.Optical;

/// <summary>
/// How many wavelengths a set of connections needs on one arc. All that the formulations assume is that one more connection
/// raises the need by 0 or 1. All threads share it.
/// </summary>
internal abstract class Dimensioning(ChanceProblem problem, IReadOnlyList<Commodity> commodities)
{
    public ChanceProblem Problem { get; } = problem;

    public Network Network => Problem.Network;

    public IReadOnlyList<Commodity> Commodities { get; } = commodities;

    /// <summary>How often one connection of a commodity is on.</summary>
    public abstract double LoadOf(int commodity);

    /// <summary>The wavelengths for this many connections of each commodity.</summary>
    public abstract int Need(ReadOnlySpan<int> amounts);

    /// <summary>
    /// For 0, 1, 2, ... wavelengths, at least the most connections of these commodities that fit, ending with all of them at
    /// exactly the wavelengths that they need.
    /// </summary>
    public abstract int[] Capacities(int[] commodities, ref long work);

    /// <summary>For each prefix of these commodities, at least the most of its connections that fit in the wavelengths.</summary>
    public abstract int[] Ranks(int[] order, int wavelengths, ref long work);

    /// <summary>At most the fewest wavelengths in all with which this many arcs can carry these commodities.</summary>
    public abstract int NeedOnArcs(IReadOnlyList<int> commodities, int arcs);

    /// <summary>A fresh state for one thread's local search.</summary>
    public abstract ILinkCosts CreateCosts();

    public int NeedOf(Cutset cutset)
    {
        var crossing = new List<int>();
        for (var c = 0; c < Commodities.Count; c++)
        {
            if (Commodities[c].Leaves(cutset.Nodes))
            {
                crossing.Add(c);
            }
        }

        return NeedOnArcs(crossing, cutset.Arcs.Length);
    }

    /// <summary>The wavelengths that a routing needs, by arc.</summary>
    public int[] Needs(IReadOnlyList<PathFlow> routing) => Array.ConvertAll(Amounts(routing), amounts => Need(amounts));

    /// <summary>The same, but no fewer than are installed.</summary>
    public int[] Wavelengths(IReadOnlyList<PathFlow> routing) => [.. Needs(routing).Select(Problem.AtLeastInstalled)];

    /// <summary>Whether one connection of a commodity needs a wavelength by itself. If not, it can take a link that has none.</summary>
    public bool NeedsWavelength(int commodity)
    {
        var amounts = new int[Commodities.Count];
        amounts[commodity] = 1;
        return Need(amounts) > 0;
    }

    /// <summary>By arc, 1, or infinity where not one connection of the commodity fits.</summary>
    public double[] HopsFor(int commodity)
    {
        var ones = Enumerable.Repeat(1.0, Network.ArcCount);
        return Problem.Links.HasMax && NeedsWavelength(commodity) ? Problem.Links.BanClosed(ones) : [.. ones];
    }

    /// <summary>A design's routes by commodity.</summary>
    public List<PathFlow> RoutingOf(ChanceDesign design) => KeptRoutes
        .Distribute(
            Commodities,
            design.Routes.Select(route => new Share<Route>(route.Demand, route.Route, route.Amount)),
            _ => throw new ArgumentException("The routes do not carry the demands.", nameof(design)))
        .ConvertAll(share => new PathFlow(share.Owner, share.Route, share.Amount));

    /// <summary>The connections of a routing, by arc and then by commodity.</summary>
    public int[][] Amounts(IReadOnlyList<PathFlow> routing)
    {
        var amounts = Enumerable.Range(0, Network.ArcCount).Select(_ => new int[Commodities.Count]).ToArray();
        foreach (var (commodity, route, amount) in routing)
        {
            foreach (var arc in route.Arcs)
            {
                amounts[arc][commodity] += amount;
            }
        }

        return amounts;
    }

    /// <summary>A routing with just the wavelengths that it needs, or that are installed.</summary>
    public ChanceDesign Design(IReadOnlyList<PathFlow> routing)
    {
        var routes = new List<RoutedDemand>();
        foreach (var (commodity, route, amount) in routing.OrderBy(path => path.Commodity))
        {
            var demand = Commodities[commodity].Demand;
            if (routes is [.., var last] && last.Demand == demand && last.Route.Equals(route))
            {
                routes[^1] = last with { Amount = last.Amount + amount };
            }
            else
            {
                routes.Add(new RoutedDemand(demand, route, amount));
            }
        }

        return new ChanceDesign(Wavelengths(routing), routes);
    }

    /// <summary>The commodities that have something on an arc.</summary>
    public static int[] Support(ReadOnlySpan<int> amounts)
    {
        var support = new List<int>();
        for (var c = 0; c < amounts.Length; c++)
        {
            if (amounts[c] > 0)
            {
                support.Add(c);
            }
        }

        return [.. support];
    }
}
