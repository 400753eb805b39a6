namespace BranchCut;

/// <summary>Finds the step of which all objective values are multiples.</summary>
internal static class ObjectiveLattice
{
    /// <summary>The costs' greatest common divisor, if only integer variables cost and the costs have at most four decimals.</summary>
    public static double? FindStep(IReadOnlyList<Variable> variables, double[] costs)
    {
        if (!OnlyIntegersCost(variables, costs))
        {
            return null;
        }

        for (var scale = 1.0; scale <= 1e4; scale *= 10)
        {
            if (CommonDivisor(costs, scale) is { } divisor)
            {
                return Math.Max(divisor, 1) / scale;
            }
        }

        return null;
    }

    public static bool OnlyIntegersCost(IReadOnlyList<Variable> variables, double[] costs) =>
        variables.All(variable => variable.IsInteger || costs[variable.Index] == 0);

    private static long? CommonDivisor(double[] costs, double scale)
    {
        var divisor = 0L;
        foreach (var cost in costs)
        {
            var scaled = Math.Abs(cost) * scale;
            if (scaled > 1e12 || Math.Abs(scaled - Math.Round(scaled)) > 1e-15 * scaled)
            {
                return null;
            }

            for (var rest = (long)Math.Round(scaled); rest != 0;)
            {
                (divisor, rest) = (rest, divisor % rest);
            }
        }

        return divisor;
    }
}
