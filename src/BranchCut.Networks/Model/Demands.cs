namespace BranchCut.Networks;

/// <summary>Demand sets that need no file.</summary>
public static class Demands
{
    /// <summary>One unit for each ordered pair of nodes, by source and then by target.</summary>
    /// <exception cref="InputException">There would be more demands than the limit allows.</exception>
    public static IReadOnlyList<Demand> AllPairs(Network network)
    {
        var count = network.Nodes.Count;
        if ((long)count * (count - 1) > Limits.Demands)
        {
            throw new InputException($"all pairs of {count} nodes are more than the limit of {Limits.Demands} demands");
        }

        var demands = new List<Demand>(count * (count - 1));
        for (var source = 0; source < count; source++)
        {
            for (var target = 0; target < count; target++)
            {
                if (source != target)
                {
                    demands.Add(new Demand(source, target, 1));
                }
            }
        }

        return demands;
    }
}
