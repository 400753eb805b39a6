namespace BranchCut.Optical;

/// <summary>How a page speaks of a problem.</summary>
/// <param name="Title">The problem's name for a reader.</param>
/// <param name="Unit">What the objective counts.</param>
/// <param name="Parameters">What the instance sets besides its network and demands.</param>
internal sealed record ProblemTerms(string Title, string Unit, IReadOnlyList<string> Parameters)
{
    /// <summary>What the numbers on the map are.</summary>
    public string CapacityUnit { get; init; } = "fibers";

    /// <summary>What a demand's value counts, in the singular.</summary>
    public string Traffic { get; init; } = "lightpath";

    /// <summary>The heading over what the links carry and hold.</summary>
    public string Use { get; init; } = "Wavelength use";

    /// <summary>What an accepted design is feasible for, if that is less than the problem.</summary>
    public string? Scope { get; init; }

    /// <summary>A label, with the objective's unit if it has one.</summary>
    public string WithUnit(string label) => Unit.Length == 0 ? label : $"{label} ({Unit})";
}
