namespace BranchCut;

/// <summary>Finds the step of which all objective values are multiples.</summary>
internal static class ObjectiveLattice
{
    /// <summary>The costs' greatest common divisor, if only integer variables cost and the costs have at most four decimals.</summary>
    public static double? FindStep(IReadOnlyList<Variable> variables, double[] costs) =>
        OnlyIntegersCost(variables, costs) ? CommonStep(costs, mostDecimals: 4) : null;

    /// <summary>The greatest number of which these are all multiples, if they have no more than so many decimals.</summary>
    public static double? CommonStep(double[] numbers, int mostDecimals)
    {
        for (var scale = 1.0; scale <= Math.Pow(10, mostDecimals); scale *= 10)
        {
            if (CommonDivisor(numbers, scale) is { } divisor)
            {
                return Math.Max(divisor, 1) / scale;
            }
        }

        return null;
    }

    public static bool OnlyIntegersCost(IReadOnlyList<Variable> variables, double[] costs) =>
        variables.All(variable => variable.IsInteger || costs[variable.Index] == 0);

    private static long? CommonDivisor(double[] numbers, double scale)
    {
        var divisor = 0L;
        foreach (var number in numbers)
        {
            var scaled = Math.Abs(number) * scale;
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
