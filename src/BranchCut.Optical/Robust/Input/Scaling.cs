namespace BranchCut.Optical;

/// <summary>The paper's two sigmas, which bring other people's data to the size of DWDM equipment.</summary>
internal static class Scaling
{
    /// <summary>The network with every length multiplied.</summary>
    /// <exception cref="InputException">The factor is not positive.</exception>
    public static Network Scale(this Network network, decimal factor) =>
        new(network.Name, network.Nodes, network.Links.Select(link => link with { Length = link.Length * (double)Checked(factor) }));

    /// <summary>The demands with every value and deviation multiplied.</summary>
    /// <exception cref="InputException">The factor is not positive.</exception>
    public static IReadOnlyList<Demand> Scale(this IReadOnlyList<Demand> demands, decimal factor)
    {
        // Far above what a problem accepts, and far enough below a decimal's limit.
        decimal Times(decimal value) => Math.Min(value, 1e18m) * Checked(factor);
        return [.. demands.Select(demand =>
            demand with { Value = Times(demand.Value), Deviation = demand.Deviation is { } d ? Times(d) : null })];
    }

    /// <summary>The hose with every bound multiplied.</summary>
    /// <exception cref="InputException">The factor is not positive.</exception>
    public static HoseUncertainty Scale(this HoseUncertainty hose, decimal factor) =>
        new(hose.Bounds?.ToDictionary(node => node.Key, node => node.Value * (double)Checked(factor)));

    private static decimal Checked(decimal factor) => factor is > 0 and <= 1e9m
        ? factor
        : throw new InputException(FormattableString.Invariant($"a scale must be above 0 and at most 1e9, not \"{factor}\""));
}
