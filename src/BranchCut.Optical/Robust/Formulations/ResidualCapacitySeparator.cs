namespace BranchCut.Optical;

/// <summary>
/// <see cref="ResidualCapacity"/> on the demands' shares of a link. Under uncertainty their traffic is the link's worst matrix.
/// </summary>
internal sealed class ResidualCapacitySeparator(ShareFormulation formulation) : ISeparator
{
    private readonly LinkShares point = new(formulation);

    public void Separate(SeparationContext context)
    {
        point.Read(context.Variables, context.Values);
        for (var link = 0; link < point.Shares.Length; link++)
        {
            point.WorstLoad(point.Shares[link]);
            foreach (var (module, count) in formulation.ModulesOf(link))
            {
                if (ResidualCapacity.FindViolated(point.Traffic, point.Shares[link], module.Size, context[count]) is { } cut)
                {
                    context.Add(formulation.Flows.AtMost(ArcUse.OfLink(link, cut.Weights), [new Term(count, -cut.Residue)], cut.Limit));
                }
            }
        }

        context.Spend(point.TakeWork());
    }
}
