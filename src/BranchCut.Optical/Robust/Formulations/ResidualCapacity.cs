namespace BranchCut.Optical;

/// <summary>
/// A link with y modules carries Σ a x ≤ y, with x from 0 to 1. For a set S with a(S) = η − 1 + r, 0 &lt; r &lt; 1, the residual
/// capacity inequality is Σ over S of a (1 − x) ≥ r (η − y) (Magnanti, Mirchandani and Vachani, 1993). It is kept here as
/// Σ Weights · x − Residue · y ≤ Limit.
/// </summary>
internal sealed record ResidualCapacity(double[] Weights, double Residue, double Limit)
{
    /// <summary>If any set is violated, so is S = {x &gt; y − ⌊y⌋} (Atamtürk and Rajan, 2002), which makes this exact.</summary>
    /// <param name="traffic">In DS3s.</param>
    /// <param name="shares">The point's x.</param>
    /// <param name="size">A module's DS3s.</param>
    /// <param name="count">The point's y.</param>
    public static ResidualCapacity? FindViolated(ReadOnlySpan<double> traffic, ReadOnlySpan<double> shares, double size, double count)
    {
        var fraction = count - Math.Floor(count);
        var total = 0.0;
        var unused = 0.0;
        for (var c = 0; c < shares.Length; c++)
        {
            total += shares[c] > fraction ? traffic[c] / size : 0;
            unused += shares[c] > fraction ? traffic[c] / size * (1 - shares[c]) : 0;
        }

        var residue = total - Math.Floor(total);
        if (unused >= (residue * (Math.Ceiling(total) - count)) - 1e-6)
        {
            return null;
        }

        var weights = new double[shares.Length];
        for (var c = 0; c < shares.Length; c++)
        {
            weights[c] = shares[c] > fraction ? traffic[c] / size : 0;
        }

        return new ResidualCapacity(weights, residue, total - (residue * Math.Ceiling(total)));
    }
}
