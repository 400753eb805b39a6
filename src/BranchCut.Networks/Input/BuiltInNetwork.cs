namespace BranchCut.Networks;

/// <summary>A network that can be read by its name, with no file.</summary>
/// <param name="Name">The name to read it by.</param>
/// <param name="Nodes">How many nodes it has.</param>
/// <param name="Links">How many links it has.</param>
/// <param name="Credit">Where it comes from.</param>
internal sealed record BuiltInNetwork(string Name, int Nodes, int Links, string Credit);
