namespace BranchCut.Optical;

/// <summary>A design for a sample, and what it is worth in the true problem.</summary>
/// <param name="Sampled">The routes, with the wavelengths that the sample needs.</param>
/// <param name="Repaired">The same routes, with the wavelengths that meet alpha exactly.</param>
/// <param name="Blocking">By arc, the true blocking probability of <paramref name="Sampled"/>, for independent connections.</param>
public sealed record SampleDesign(ChanceDesign Sampled, ChanceDesign Repaired, IReadOnlyList<double> Blocking)
{
    /// <summary>The greatest of <see cref="Blocking"/>.</summary>
    public double WorstBlocking => Blocking.DefaultIfEmpty().Max();
}
