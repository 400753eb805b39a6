namespace BranchCut;

/// <summary>Picks the cuts of a round: the deepest first, and none that is nearly parallel to one already picked.</summary>
internal sealed class CutSelector(WorkMeter meter)
{
    public const double MinEfficacy = 1e-4;
    private double[] dense = [];

    /// <summary>The distance from the point to the cut.</summary>
    public static double Efficacy(LpRow cut, ReadOnlySpan<double> point)
    {
        // The LP solver sees the row divided by its largest coefficient, and would ignore a violation within its tolerance.
        var violation = cut.Violation(point);
        return violation > 1e-5 * cut.Largest ? violation / cut.Norm : 0;
    }

    public List<LpRow> Select(double[] point, List<LpRow> violated, CutSettings settings)
    {
        var cuts = violated.Distinct().ToArray();
        var keys = Array.ConvertAll(cuts, cut => -Efficacy(cut, point));
        Array.Sort(keys, cuts);
        if (dense.Length < point.Length)
        {
            dense = new double[2 * point.Length];
        }

        var chosen = new List<LpRow>();
        var entries = 0L;
        for (var k = 0; k < cuts.Length && chosen.Count < settings.CutsPerRound && -keys[k] >= -keys[0] * 0.02; k++)
        {
            if (settings.MaxParallelism >= 1 || !IsParallel(cuts[k], chosen, settings.MaxParallelism, ref entries))
            {
                chosen.Add(cuts[k]);
            }
        }

        meter.Units += WorkUnits.OfScan(entries);
        return chosen;
    }

    private bool IsParallel(LpRow cut, List<LpRow> chosen, double limit, ref long entries)
    {
        for (var k = 0; k < cut.Indices.Length; k++)
        {
            dense[cut.Indices[k]] = cut.Coefficients[k];
        }

        var isParallel = false;
        for (var k = 0; k < chosen.Count && !isParallel; k++)
        {
            entries += chosen[k].Indices.Length;
            isParallel = Math.Abs(chosen[k].Activity(dense)) > limit * cut.Norm * chosen[k].Norm;
        }

        foreach (var j in cut.Indices)
        {
            dense[j] = 0;
        }

        return isParallel;
    }
}
