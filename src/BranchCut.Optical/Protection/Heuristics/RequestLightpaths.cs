namespace BranchCut.Optical;

/// <summary>A design's requests as the lightpaths of a <see cref="WavelengthSearch"/>, two each, and the way back.</summary>
internal sealed class RequestLightpaths
{
    private readonly ProtectionProblem problem;
    private readonly List<ProtectedRoute> spread = [];
    private readonly List<int> demands = [];

    /// <param name="problem">The problem without conversion.</param>
    /// <param name="allowed">By commodity, the only pairs that it may take; null for all.</param>
    /// <param name="design">With or without wavelengths.</param>
    public RequestLightpaths(ProtectionProblem problem, PathPair[][]? allowed, ProtectionDesign design)
    {
        this.problem = problem;
        Reserved = new int[problem.Network.ArcCount];
        var listed = problem.Commodities.Index().ToDictionary(c => c.Item.Demand, c => allowed?[c.Index]);
        foreach (var route in design.Routes)
        {
            for (var loose = route.Amount - Spread(route); loose > 0; loose--)
            {
                Add(route, listed[route.Demand]);
            }
        }
    }

    public List<Lightpath> Lightpaths { get; } = [];

    /// <summary>By arc, the fibers that are filled by requests which the search does not see.</summary>
    public int[] Reserved { get; }

    /// <summary>The design of these lightpaths. Those that wait get the wavelength on which they need the cheapest new fibers.</summary>
    public ProtectionDesign Design(IReadOnlyList<Lightpath> lightpaths, IEnumerable<int> fibers)
    {
        var wavelengths = lightpaths.Select(lightpath => lightpath.Wavelength).ToArray();
        if (wavelengths.Contains(null))
        {
            LightByForce(lightpaths, wavelengths, new Spectrum(fibers, problem.Wavelengths));
        }

        ProtectedRoute RouteOf(int demand, int k) => new(demand, lightpaths[2 * k].Route, lightpaths[(2 * k) + 1].Route, 1)
        {
            Wavelength = wavelengths[2 * k],
            BackupWavelength = wavelengths[(2 * k) + 1],
        };
        return problem.Design(spread.Concat(demands.Select(RouteOf)));
    }

    private static Route[] PartnersOf(Route route, PathPair[] pairs) =>
        [.. pairs.Select(pair => pair.First.Equals(route) ? pair.Second : pair.Second.Equals(route) ? pair.First : null).OfType<Route>()];

    /// <summary>Spreads most of a large route evenly, so that the search does not grow with the traffic. Returns the amount.</summary>
    private int Spread(ProtectedRoute route)
    {
        var each = Math.Max(0, (route.Amount / problem.Wavelengths) - 2);
        for (var wavelength = 0; wavelength < problem.Wavelengths && each > 0; wavelength++)
        {
            spread.Add(route with { Amount = each, Wavelength = wavelength, BackupWavelength = wavelength });
        }

        foreach (var arc in (int[])[.. route.Path.Arcs, .. route.Backup.Arcs])
        {
            Reserved[arc] += each;
        }

        return each * problem.Wavelengths;
    }

    // Where pairs are listed, one path of a request stays, and the other may change to any that is listed with it.
    private void Add(ProtectedRoute route, PathPair[]? pairs)
    {
        var limits = problem.Limits.Of(problem.Demands[route.Demand]);
        var first = Lightpaths.Count;
        var keepsWorking = demands.Count % 2 == 0;
        Route[]? ChoicesBeside(Route other, bool stays) => pairs is null ? null : stays ? [] : PartnersOf(other, pairs);
        demands.Add(route.Demand);
        Lightpaths.Add(new Lightpath(route.Path)
        {
            Wavelength = route.Wavelength,
            Choices = ChoicesBeside(route.Backup, keepsWorking),
            Limits = limits,
            Partner = first + 1,
        });
        Lightpaths.Add(new Lightpath(route.Backup)
        {
            Wavelength = route.BackupWavelength,
            Choices = ChoicesBeside(route.Path, !keepsWorking),
            Limits = limits,
            Partner = first,
        });
    }

    private void LightByForce(IReadOnlyList<Lightpath> lightpaths, int?[] wavelengths, Spectrum spectrum)
    {
        foreach (var k in Enumerable.Range(0, lightpaths.Count).OrderBy(k => wavelengths[k] is null).ToList())
        {
            var arcs = lightpaths[k].Route.Arcs.ToArray();
            double Price(int wavelength) => arcs.Sum(arc => spectrum.IsFull(arc, wavelength) ? problem.Prices[arc] : 0);
            var chosen = wavelengths[k] ??= Enumerable.Range(0, problem.Wavelengths).MinBy(Price);
            foreach (var arc in arcs)
            {
                if (spectrum.IsFull(arc, chosen))
                {
                    spectrum.SetFibers(arc, spectrum.Fibers(arc) + 1);
                }

                spectrum.Add(k, arc, chosen);
            }
        }
    }
}
