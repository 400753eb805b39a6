namespace BranchCut.Optical;

/// <summary>
/// The paper's Proposition 2 for every node set: <see cref="ResidualCapacity"/> on a link's duals w, which lie from 0 to 1.
/// </summary>
internal sealed class HoseResidualSeparator(RobustFormulation formulation, HoseUncertainty hose, Variable[][] duals) : ISeparator
{
    private readonly double[] bounds = [.. formulation.Network.Nodes.Select(node => hose.Bounds![node.Index])];

    public void Separate(SeparationContext context)
    {
        foreach (var (link, w) in duals.Index())
        {
            var values = Array.ConvertAll(w, variable => context[variable]);
            foreach (var (module, count) in formulation.ModulesOf(link))
            {
                if (ResidualCapacity.FindViolated(bounds, values, module.Size, context[count]) is { } cut)
                {
                    context.Add(w.Zip(cut.Weights).Sum(node => node.Second * node.First) - (cut.Residue * count) <= cut.Limit);
                }
            }
        }

        context.Spend(1 + (duals.Length * bounds.Length / 100));
    }
}
