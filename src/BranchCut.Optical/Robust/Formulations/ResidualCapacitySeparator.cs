namespace BranchCut.Optical;

/// <summary>
/// A link with y modules carries Σ a x ≤ y, with shares x from 0 to 1. For a set S with a(S) = η − 1 + r, 0 &lt; r &lt; 1, the residual
/// capacity inequality is Σ over S of a (1 − x) ≥ r (η − y) (Magnanti, Mirchandani and Vachani, 1993). If any is violated, so is
/// that of S = {x &gt; y − ⌊y⌋} (Atamtürk and Rajan, 2002), which makes this exact. Under uncertainty, a is the link's worst matrix.
/// </summary>
internal sealed class ResidualCapacitySeparator(RobustFormulation formulation) : ISeparator
{
    private readonly LinkShares point = new(formulation);

    public void Separate(SeparationContext context)
    {
        if (context.Depth > Tune.Int("RDEPTH", 1000))
        {
            return;
        }

        point.Read(context.Variables, context.Values);
        for (var link = 0; link < point.Shares.Length; link++)
        {
            point.WorstLoad(point.Shares[link]);
            Separate(context, link, formulation.Fibers[link], formulation.Provisioning.Fibers.Size);
            Separate(context, link, formulation.Channels[link], formulation.Provisioning.Channels.Size);
        }

        point.Charge(context);
    }

    /// <summary>The weights a over the only set that can be violated, 0 elsewhere; null if it is not violated.</summary>
    internal static double[]? FindViolatedSet(ReadOnlySpan<double> traffic, ReadOnlySpan<double> shares, double size, double count)
    {
        var fraction = count - Math.Floor(count);
        var weights = new double[shares.Length];
        var total = 0.0;
        var unused = 0.0;
        for (var c = 0; c < shares.Length; c++)
        {
            weights[c] = shares[c] > fraction ? traffic[c] / size : 0;
            total += weights[c];
            unused += weights[c] * (1 - shares[c]);
        }

        return unused < ((total - Math.Floor(total)) * (Math.Ceiling(total) - count)) - 1e-6 ? weights : null;
    }

    private void Separate(SeparationContext context, int link, Variable count, double size)
    {
        var isFractional = Math.Abs(context[count] - Math.Round(context[count])) > 1e-4;
        if (isFractional && FindViolatedSet(point.Traffic, point.Shares[link], size, context[count]) is { } weights)
        {
            var total = weights.Sum();
            var residue = total - Math.Floor(total);
            context.Add(formulation.Flows.AtMost(ArcUse.OfLink(link, weights), [new Term(count, -residue)], total - (residue * Math.Ceiling(total))));
        }
    }
}
