namespace BranchCut.Optical;

/// <summary>The lightpaths that are served. What a demand asks beyond them is blocked.</summary>
/// <param name="Lightpaths">Each with its path and wavelength.</param>
public sealed record RwaDesign(IReadOnlyList<RwaLightpath> Lightpaths)
{
    /// <summary>The number of different wavelengths in use.</summary>
    public int Wavelengths => Lightpaths.Select(lightpath => lightpath.Wavelength).Distinct().Count();

    /// <summary>By arc, the number of lightpaths on it.</summary>
    public int[] Loads(Network network)
    {
        var loads = new int[network.ArcCount];
        foreach (var lightpath in Lightpaths)
        {
            foreach (var arc in lightpath.Route.Arcs)
            {
                loads[arc]++;
            }
        }

        return loads;
    }
}

/// <summary>One lightpath that is served.</summary>
/// <param name="Demand">The demand's index in the problem.</param>
/// <param name="Route">The arcs from its source to its target.</param>
/// <param name="Wavelength">Its wavelength on all of them, counted from 0.</param>
public sealed record RwaLightpath(int Demand, Route Route, int Wavelength);
