using System.Numerics;

namespace BranchCut.Optical;

/// <summary>Places lightpaths on paths that are still free. One breadth-first search tries 64 wavelengths at once.</summary>
internal sealed class FreePaths
{
    private readonly RouteSpace space;
    private readonly Network network;

    // By hops and then by node, the wavelengths of one word on which the node is first reached after so many hops.
    private readonly List<ulong[]> levels = [];
    private readonly ulong[] reached;

    // It may have more wavelengths than are in use yet.
    private Spectrum spectrum;
    private long steps;

    public FreePaths(RouteSpace space, int wavelengths)
    {
        this.space = space;
        network = space.Network;
        reached = new ulong[network.Nodes.Count];
        spectrum = new Spectrum(Enumerable.Repeat(1, network.ArcCount), wavelengths);
        Wavelengths = wavelengths;
    }

    public int Wavelengths { get; private set; }

    public long Work => steps / 200;

    /// <summary>Adds a wavelength.</summary>
    public void Widen()
    {
        if (++Wavelengths > spectrum.Wavelengths)
        {
            spectrum = spectrum.Widened(2 * Wavelengths);
        }
    }

    public Placement Take(Placement placement)
    {
        foreach (var arc in placement.Route.Arcs)
        {
            spectrum.Add(placement.Commodity, arc, placement.Wavelength);
        }

        return placement;
    }

    /// <summary>Takes the lowest wavelength that is free along a route, if there is one.</summary>
    public Placement? TryPlace(int commodity, Route route) => FindOn(commodity, route) is { } placement ? Take(placement) : null;

    /// <summary>Takes a free path of fewest hops, if one is short enough, on the lowest wavelength that has one.</summary>
    public Placement? TryPlace(int commodity, int maxHops)
    {
        Placement? best = null;
        if (space.Candidates is { } candidates)
        {
            foreach (var route in candidates[commodity])
            {
                best = route.Hops <= (best?.Route.Hops - 1 ?? maxHops) ? FindOn(commodity, route) ?? best : best;
            }
        }
        else
        {
            for (var word = 0; 64 * word < Wavelengths && best?.Route.Hops != space.Shortest[commodity].Hops; word++)
            {
                best = Search(commodity, word, best?.Route.Hops - 1 ?? maxHops) ?? best;
            }
        }

        return best is null ? null : Take(best);
    }

    private Placement? FindOn(int commodity, Route route)
    {
        var wavelength = spectrum.FirstFree(route.Arcs);
        steps += (4 + route.Hops) * (1 + ((wavelength ?? Wavelengths) / 64));
        return wavelength < Wavelengths ? new Placement(commodity, route, wavelength.Value) : null;
    }

    private Placement? Search(int commodity, int word, int maxHops)
    {
        var (_, source, target, _) = space.Commodities[commodity];
        var free = spectrum.Free(word);
        Array.Clear(reached);
        ClearLevel(0)[source] = reached[source] = Spectrum.Below(Wavelengths, word);
        var isGrowing = true;
        for (var hops = 1; hops <= maxHops && isGrowing; hops++)
        {
            var last = levels[hops - 1];
            var next = ClearLevel(hops);
            isGrowing = false;
            for (var node = 0; node < last.Length; node++)
            {
                foreach (var arc in last[node] == 0 ? [] : network.ArcsOut(node))
                {
                    var head = network.Head(arc);
                    var fresh = last[node] & free[arc] & ~reached[head];
                    next[head] |= fresh;
                    reached[head] |= fresh;
                    isGrowing |= fresh != 0;
                }
            }

            steps += network.ArcCount / 2;
            if (next[target] != 0)
            {
                var bit = BitOperations.TrailingZeroCount(next[target]);
                return new Placement(commodity, Trace(target, hops, free, 1UL << bit), (64 * word) + bit);
            }
        }

        return null;
    }

    private ulong[] ClearLevel(int hops)
    {
        if (hops == levels.Count)
        {
            levels.Add(new ulong[reached.Length]);
        }

        Array.Clear(levels[hops]);
        return levels[hops];
    }

    private Route Trace(int node, int hops, ReadOnlySpan<ulong> free, ulong wavelength)
    {
        var arcs = new int[hops];
        while (hops-- > 0)
        {
            foreach (var arc in network.ArcsIn(node))
            {
                if ((levels[hops][network.Tail(arc)] & free[arc] & wavelength) != 0)
                {
                    arcs[hops] = arc;
                }
            }

            node = network.Tail(arcs[hops]);
        }

        return new Route(arcs.AsSpan());
    }
}
