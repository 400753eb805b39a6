namespace BranchCut.Optical;

/// <summary>Greedy designs, as in bin packing (Skorin-Kapov, 2007): each lightpath takes the shortest path that is still free.</summary>
internal static class BestFit
{
    private const int Detour = 2;

    /// <summary>A first design for either objective.</summary>
    public static List<Placement> Design(RouteSpace space, out long work)
    {
        var placements = Complete(space, [], out work);
        if (space.Wavelengths is not { } given || placements.TrueForAll(placement => placement.Wavelength < given))
        {
            return placements;
        }

        work *= 2;
        return Fill(space, [], given);
    }

    /// <summary>Adds the lightpaths that a design lacks, the longest first, on more wavelengths where they find no room.</summary>
    public static List<Placement> Complete(RouteSpace space, List<Placement> design, out long work)
    {
        var spectrum = new FreePaths(space, design.Select(placement => placement.Wavelength + 1).DefaultIfEmpty().Max());
        var placements = design.ConvertAll(spectrum.Take);
        var left = Lacking(space, placements);
        foreach (var c in Enumerable.Range(0, left.Length).OrderByDescending(c => space.Shortest[c].Hops))
        {
            Deadline.Check();
            while (left[c] > 0)
            {
                if (spectrum.TryPlace(c, space.Shortest[c].Hops + Detour) is { } placement)
                {
                    placements.Add(placement);
                    left[c]--;
                }
                else
                {
                    spectrum.Widen();
                }
            }
        }

        work = spectrum.Work;
        return placements;
    }

    /// <summary>Keeps a design's fullest wavelengths, and adds what else fits on them, the shortest lightpaths first.</summary>
    public static List<Placement> Fill(RouteSpace space, IEnumerable<Placement> design, int wavelengths)
    {
        var spectrum = new FreePaths(space, wavelengths);
        var placements = Placement.KeepFullest(design, wavelengths).ConvertAll(spectrum.Take);
        var left = Lacking(space, placements);
        foreach (var c in Enumerable.Range(0, left.Length).OrderBy(c => space.Shortest[c].Hops))
        {
            while (left[c]-- > 0 && spectrum.TryPlace(c, int.MaxValue) is { } placement)
            {
                placements.Add(placement);
            }
        }

        return placements;
    }

    /// <summary>Gives a routing wavelengths, the longest path first, and leaves out the lightpaths that find none.</summary>
    public static List<Placement> Color(RouteSpace space, IEnumerable<Placement> routing, int wavelengths)
    {
        var spectrum = new FreePaths(space, wavelengths);
        var longestFirst = routing.OrderByDescending(routed => routed.Route.Hops);
        return [.. longestFirst.Select(routed => spectrum.TryPlace(routed.Commodity, routed.Route)).OfType<Placement>()];
    }

    private static int[] Lacking(RouteSpace space, List<Placement> placements)
    {
        var left = space.Commodities.Select(commodity => commodity.Amount).ToArray();
        placements.ForEach(placement => left[placement.Commodity]--);
        return left;
    }
}
