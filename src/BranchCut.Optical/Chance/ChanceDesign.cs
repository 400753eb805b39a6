namespace BranchCut.Optical;

/// <summary>Routes for the connections, and wavelengths for the arcs.</summary>
/// <param name="Wavelengths">By arc.</param>
/// <param name="Routes">Each demand's routes, in the order of its connections.</param>
public sealed record ChanceDesign(IReadOnlyList<int> Wavelengths, IReadOnlyList<RoutedDemand> Routes)
{
    /// <summary>The wavelengths of all arcs.</summary>
    public long Cost => Wavelengths.Sum(count => (long)count);
}
