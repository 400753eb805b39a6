namespace BranchCut.Optical;

/// <summary>Poses a <see cref="RouteSpace"/> to the <see cref="WavelengthSearch"/>, and reads its placements back.</summary>
internal sealed class PlacementSearches(RouteSpace space)
{
    private readonly int[] commodityOf = [.. space.Commodities.SelectMany((commodity, c) => Enumerable.Repeat(c, commodity.Amount))];
    private readonly int[] fibers = [.. Enumerable.Repeat(1, space.Network.ArcCount)];

    public WavelengthSearch Start(List<Lightpath> lightpaths, int wavelengths, long seed, SearchStyle style, RoutingGuide? guide = null) =>
        new(space.Network, wavelengths, fibers, lightpaths, seed, style, guide?.Scarcities);

    /// <summary>All lightpaths, on the guide's routes and without wavelengths.</summary>
    public List<Lightpath> LightpathsOf(RoutingGuide guide) =>
        [.. commodityOf.Zip(guide.Routes, (c, route) => LightpathOf(c, route, null))];

    /// <summary>All lightpaths. Those that have no placement wait.</summary>
    public List<Lightpath> LightpathsOf(List<Placement> placements)
    {
        var placed = placements.ToLookup(placement => placement.Commodity);
        return
        [
            .. space.Commodities.SelectMany((commodity, c) => placed[c]
                .Select(placement => LightpathOf(c, placement.Route, placement.Wavelength))
                .Concat(Enumerable.Repeat(LightpathOf(c, null, null), commodity.Amount - placed[c].Count()))),
        ];
    }

    public List<Placement> PlacementsOf(WavelengthSearch search) =>
    [
        .. search.ToLightpaths()
            .Zip(commodityOf, (lightpath, c) => lightpath.Wavelength is { } lit ? new Placement(c, lightpath.Route, lit) : null)
            .OfType<Placement>(),
    ];

    private Lightpath LightpathOf(int commodity, Route? route, int? wavelength) =>
        new(route ?? space.Shortest[commodity]) { Wavelength = wavelength, Choices = space.Candidates?[commodity] };
}
