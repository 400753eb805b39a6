namespace BranchCut.Optical;

/// <summary>A lightpath as the search moves it.</summary>
internal sealed class Traveler
{
    private int[] arcs;

    public Traveler(Network network, Lightpath posed, int index)
    {
        Posed = posed;
        Index = index;
        Source = network.Tail(posed.Route.Arcs[0]);
        Target = network.Head(posed.Route.Arcs[^1]);
        Choices = posed.Choices as Route[] ?? posed.Choices?.ToArray();
        IsLimited = posed.Limits != RouteLimits.None;

        // Room for any likely detour, so that a move need not allocate.
        arcs = new int[Math.Min(network.Nodes.Count, 8 + (2 * posed.Route.Hops))];
        Take(posed.Route.Arcs);
    }

    public Lightpath Posed { get; }

    public int Index { get; }

    public int Source { get; }

    public int Target { get; }

    public Route[]? Choices { get; }

    public bool IsLimited { get; }

    public Traveler? Partner { get; set; }

    /// <summary>Its route. While it waits, that is its last one, which its partner still keeps clear of.</summary>
    public ReadOnlySpan<int> Arcs => arcs.AsSpan(0, Hops);

    public int Hops { get; private set; }

    public int? Wavelength { get; set; }

    /// <summary>The price of its cheapest route.</summary>
    public int Cheapest { get; set; }

    /// <summary>What it has gained by being hard to place.</summary>
    public float Weight { get; set; }

    public void Take(ReadOnlySpan<int> route)
    {
        arcs = route.Length <= arcs.Length ? arcs : new int[2 * route.Length];
        route.CopyTo(arcs);
        Hops = route.Length;
    }

    public Lightpath ToLightpath() =>
        Posed with { Route = Arcs.SequenceEqual(Posed.Route.Arcs) ? Posed.Route : new Route(Arcs), Wavelength = Wavelength };
}
