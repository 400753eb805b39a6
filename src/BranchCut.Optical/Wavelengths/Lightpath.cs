namespace BranchCut.Optical;

/// <summary>A lightpath of a <see cref="WavelengthSearch"/>: where it is, and where else it may go.</summary>
/// <param name="Route">Its route, which it may always keep. It must be a simple path.</param>
public sealed record Lightpath(Route Route)
{
    /// <summary>Its wavelength, from 0, or null while it waits for one.</summary>
    public int? Wavelength { get; init; }

    /// <summary>The routes that it may change to, or null for any path within <see cref="Limits"/>. An empty list fixes it.</summary>
    public IReadOnlyList<Route>? Choices { get; init; }

    /// <summary>The limits on a path that the search finds for it.</summary>
    public RouteLimits Limits { get; init; } = RouteLimits.None;

    /// <summary>The index of the lightpath that it must share no link with, and whose partner it is in turn.</summary>
    public int? Partner { get; init; }
}
