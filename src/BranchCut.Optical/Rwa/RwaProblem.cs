namespace BranchCut.Optical;

/// <summary>
/// Routing and wavelength assignment (Varvarigos and Christodoulopoulos): give each lightpath a path and one wavelength along all
/// of it, so that no two share a wavelength on an arc. Use the fewest wavelengths or, if their number is given, block the fewest.
/// </summary>
public sealed class RwaProblem
{
    internal const int MaxLightpaths = 200_000;

    /// <summary>Checks the input.</summary>
    /// <param name="network">The network, with one fiber each way on every link.</param>
    /// <param name="demands">Each is a whole number of directed lightpaths.</param>
    /// <param name="wavelengths">The wavelengths of a fiber; null to find the fewest that serve all.</param>
    /// <param name="paths">How many paths each demand may choose from; null for all.</param>
    /// <param name="pathChoice">Which paths those are.</param>
    /// <exception cref="InputException">A value is out of range, or only some links have the lengths that are needed.</exception>
    public RwaProblem(
        Network network, IReadOnlyList<Demand> demands, int? wavelengths = null, int? paths = null, PathChoice pathChoice = default)
    {
        if (wavelengths < 1 || paths < 1)
        {
            throw new InputException(wavelengths < 1
                ? $"the number of wavelengths must be at least 1, not \"{wavelengths}\""
                : $"the number of paths must be at least 1, not \"{paths}\"");
        }

        DemandChecks.RequireEnds(network, demands);
        Lightpaths = DemandChecks.RequireWhole(network, demands, "lightpaths", MaxLightpaths);
        Network = network;
        Demands = [.. demands];
        Wavelengths = wavelengths;
        Paths = paths;
        PathChoice = pathChoice == PathChoice.Length && network.Links.All(link => link.Length is null) ? PathChoice.Hops : pathChoice;
        if (paths is not null && PathChoice == PathChoice.Length)
        {
            network.RequireLengths();
        }
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>The demands.</summary>
    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>The wavelengths of a fiber, or null if their number is the objective.</summary>
    public int? Wavelengths { get; }

    /// <summary>How many paths each demand may choose from, or null for all.</summary>
    public int? Paths { get; }

    /// <summary>Which paths those are. In a network without lengths, hops stand in.</summary>
    public PathChoice PathChoice { get; }

    /// <summary>The lightpaths of all demands.</summary>
    public int Lightpaths { get; }

    /// <summary>The limits on every path. A demand that has no path within them is blocked, or else leaves no design.</summary>
    /// <exception cref="InputException">A limit is out of range, or needs lengths that the links lack.</exception>
    public RouteLimits Limits { get; init => field = value.For(Network); } = RouteLimits.None;
}
