using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// What each arc costs a lightpath, in whole ticks, so that scarce arcs are kept for those who need them. A duct's scarcity drifts
/// toward exp(sharpness · its excess load per wavelength). That prices the nearly full ducts too, which guides far better than the
/// duals of the LP on loads: those are zero on all but the few worst.
/// </summary>
internal sealed class ArcPrices
{
    private const double Sharpness = 30;
    private const double Drift = 0.5;
    private const double LeastScarcity = 0.02;

    // While the routes are worth more than all channels together, they cannot fit, and detours would only breed more of them.
    private const float Tightening = 1.3f;
    private const float Easing = 0.95f;
    private const float MaxRoutePrice = 50;

    // An arc of this price leaves room for tolls in a cost of 16 bits.
    private const int MaxPrice = 20_000;

    private readonly SearchStyle style;
    private readonly Channels channels;
    private readonly Traveler[] travelers;
    private readonly PathFinder finder;
    private readonly double[] scarcities;
    private readonly int[] loads;
    private readonly int[] prices;
    private readonly double[] backwards;
    private readonly double[] distances;
    private readonly int[]?[] distancesTo;

    /// <param name="network">The network.</param>
    /// <param name="channels">Its ducts.</param>
    /// <param name="travelers">The lightpaths.</param>
    /// <param name="style">The search's style.</param>
    /// <param name="scarcities">By duct, with a mean of 1; null if nothing is known.</param>
    public ArcPrices(Network network, Channels channels, Traveler[] travelers, SearchStyle style, IEnumerable<double>? scarcities)
    {
        this.style = style;
        RoutePrice = style.RoutePrice;
        this.channels = channels;
        this.travelers = travelers;
        this.scarcities = [.. scarcities ?? Enumerable.Repeat(1.0, channels.Spectrum.Ducts)];
        finder = new PathFinder(network);
        loads = new int[channels.Spectrum.Ducts];
        prices = new int[network.ArcCount];
        backwards = new double[network.ArcCount];
        distances = new double[network.Nodes.Count];
        distancesTo = new int[network.Nodes.Count][];
        foreach (var traveler in travelers.Where(traveler => traveler.Choices is null))
        {
            distancesTo[traveler.Target] ??= new int[network.Nodes.Count];
        }
    }

    /// <summary>The price of an average route: the style's, or more.</summary>
    public float RoutePrice { get; private set; }

    public ReadOnlySpan<int> ByArc => prices;

    /// <summary>By node, the price of the cheapest path to the target of a lightpath that may take any.</summary>
    public ReadOnlySpan<int> To(int target) => distancesTo[target];

    public int Of(ReadOnlySpan<int> arcs)
    {
        var price = 0;
        foreach (var arc in arcs)
        {
            price += prices[arc];
        }

        return price;
    }

    /// <summary>Moves the scarcities one step, by the loads of all lightpaths, waiting or not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn()
    {
        Array.Clear(loads);
        foreach (var traveler in travelers)
        {
            foreach (var arc in traveler.Arcs)
            {
                loads[channels.DuctOf(arc)]++;
            }
        }

        var spectrum = channels.Spectrum;
        var sum = 0.0;
        var open = 0;
        var overdraft = 0.0;
        for (var duct = 0; duct < loads.Length; duct++)
        {
            if (spectrum.Fibers(duct) > 0)
            {
                var excess = ((double)loads[duct] / spectrum.Wavelengths) - spectrum.Fibers(duct);
                overdraft += ShareOf(duct) * excess;
                var faded = Math.Pow(scarcities[duct], 1 - (Drift / Sharpness));
                scarcities[duct] = Math.Max(LeastScarcity, faded * Math.Exp(Drift * Math.Clamp(excess, -1, 1)));
                sum += scarcities[duct];
                open++;
            }
        }

        for (var duct = 0; duct < loads.Length; duct++)
        {
            scarcities[duct] *= spectrum.Fibers(duct) > 0 ? open / sum : 1;
        }

        RoutePrice = Math.Clamp(RoutePrice * (overdraft > 0 ? Tightening : Easing), style.RoutePrice, MaxRoutePrice);
    }

    /// <summary>Sets the prices from the scarcities, and each lightpath's cheapest route from those. Returns the steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Update()
    {
        var total = 0.0;
        var steps = 0L;
        foreach (var traveler in travelers)
        {
            steps += 3 * traveler.Hops;
            foreach (var arc in traveler.Arcs)
            {
                total += ShareOf(channels.DuctOf(arc));
            }
        }

        var scale = RoutePrice * Channels.Ticks * travelers.Length / Math.Max(total, style.Floor);
        for (var arc = 0; arc < prices.Length; arc++)
        {
            var price = Math.Round(scale * ShareOf(channels.DuctOf(arc)));
            prices[arc] = channels.IsOpen(arc) ? (int)Math.Clamp(price, 1, MaxPrice) : MaxPrice;
            backwards[Network.Reverse(arc)] = prices[arc];
        }

        return steps + UpdateDistances() + UpdateCheapest();
    }

    private double ShareOf(int duct) => style.Floor + ((1 - style.Floor) * scarcities[duct]);

    private long UpdateDistances()
    {
        var steps = 0L;
        for (var target = 0; target < distancesTo.Length; target++)
        {
            if (distancesTo[target] is { } own)
            {
                finder.Distances(target, backwards, distances);
                steps += 8 * prices.Length;
                for (var node = 0; node < own.Length; node++)
                {
                    own[node] = (int)Math.Min(distances[node], int.MaxValue / 2);
                }
            }
        }

        return steps;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long UpdateCheapest()
    {
        var steps = 0L;
        foreach (var traveler in travelers)
        {
            traveler.Cheapest = traveler.Choices is null ? To(traveler.Target)[traveler.Source] : Of(traveler.Arcs);
            foreach (var route in traveler.Choices ?? [])
            {
                traveler.Cheapest = Math.Min(traveler.Cheapest, Of(route.Arcs));
                steps += route.Hops;
            }
        }

        return steps;
    }
}
