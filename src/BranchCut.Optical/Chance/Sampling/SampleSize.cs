namespace BranchCut.Optical;

/// <summary>The sample sizes of the paper's Table 3 (after Luedtke and Ahmed, 2008).</summary>
internal static class SampleSize
{
    /// <summary>
    /// The scenarios with which every design that is feasible for the sample meets alpha, except with probability risk:
    /// ln(U / risk) / alpha for gamma = 0, and else ln(U / risk) / (2 (alpha − gamma)²), where U = choices ^ arcs counts the designs.
    /// </summary>
    /// <param name="alpha">The blocking probability allowed.</param>
    /// <param name="gamma">The share of overflows allowed in the sample, below alpha.</param>
    /// <param name="arcs">The number of arcs.</param>
    /// <param name="choices">The number of capacities that one arc can have.</param>
    /// <param name="risk">The probability that the guarantee fails.</param>
    /// <exception cref="InputException">A value is out of range.</exception>
    public static double Sufficient(decimal alpha, decimal gamma, int arcs, int choices = 100, double risk = 1e-10)
    {
        if (alpha >= 1 || gamma < 0 || gamma >= alpha)
        {
            throw new InputException(
                FormattableString.Invariant($"a sample size needs 0 <= gamma < alpha < 1, not \"{gamma}\" and \"{alpha}\""));
        }

        if (arcs < 1 || choices < 1 || risk is not (> 0 and < 1))
        {
            throw new InputException(FormattableString.Invariant(
                $"a sample size needs an arc, a choice and a risk between 0 and 1, not \"{arcs}\", \"{choices}\" and \"{risk}\""));
        }

        var logarithm = (arcs * Math.Log(choices)) - Math.Log(risk);
        return Math.Ceiling(logarithm / (gamma == 0 ? (double)alpha : 2 * Math.Pow((double)(alpha - gamma), 2)));
    }
}
