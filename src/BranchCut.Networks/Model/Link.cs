namespace BranchCut.Networks;

/// <summary>A connection between two different nodes, usable in both directions.</summary>
/// <param name="Index">Its place in <see cref="Network.Links"/>.</param>
/// <param name="Source">The index of the end named first.</param>
/// <param name="Target">The index of the other end.</param>
/// <param name="Length">Its length in km, if that is known.</param>
public sealed record Link(int Index, int Source, int Target, double? Length);
