namespace BranchCut.Networks;

/// <summary>A site of a network.</summary>
/// <param name="Index">Its place in <see cref="Network.Nodes"/>.</param>
/// <param name="Name">Its name, unique in the network.</param>
/// <param name="Position">Where it lies, if that is known.</param>
public sealed record Node(int Index, string Name, Position? Position);
