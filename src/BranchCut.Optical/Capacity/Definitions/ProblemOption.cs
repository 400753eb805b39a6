namespace BranchCut.Optical;

/// <summary>An option of a <see cref="ProblemDefinition"/>, which takes one value.</summary>
/// <param name="Name">As it is typed, such as <c>--reach</c>.</param>
/// <param name="Description">Its line in <c>--help</c>.</param>
/// <param name="Default">Its value where it is not given, or null if it must be given.</param>
public sealed record ProblemOption(string Name, string Description, string? Default = null);
