namespace BranchCut.Optical;

/// <summary>With wavelengths to spare, a solution of the paper's program may use them all, since only its loads have a cost.</summary>
internal static class Compaction
{
    private const long WorkPerLightpath = 200;

    /// <summary>The same routing on as few wavelengths as a brief search finds.</summary>
    public static List<Placement> Recolor(RouteSpace space, List<Placement> design, int seed)
    {
        int[] fibers = [.. Enumerable.Repeat(1, space.Network.ArcCount)];
        var highestLoad = Placement.Loads(space.Network, design).Max();
        var lightpaths = design.ConvertAll(placement => new Lightpath(placement.Route) { Choices = [] });
        var used = design.DistinctBy(placement => placement.Wavelength).Count();
        for (var wavelengths = highestLoad; wavelengths < used; wavelengths++)
        {
            var search = new WavelengthSearch(space.Network, wavelengths, fibers, lightpaths, seed, SearchStyle.Roomy);
            if (search.Run(WorkPerLightpath * design.Count))
            {
                return [.. design.Zip(search.ToLightpaths(), (placement, lit) => placement with { Wavelength = lit.Wavelength!.Value })];
            }
        }

        return design;
    }
}
