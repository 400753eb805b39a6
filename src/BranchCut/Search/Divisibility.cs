using System.Numerics;

namespace BranchCut;

/// <summary>
/// Finds rows that no whole point meets although the relaxation does, such as 4x − 6y = 3. Over wide ranges, branching would never
/// get to the end of them. Euclid's algorithm on the columns leaves each equation one variable, whose value must then be whole.
/// </summary>
internal static class Divisibility
{
    private const double WideRange = 1000;
    private const int MostRowsTogether = 30;
    private const int MostColumnsTogether = 200;

    public static bool Refutes(Problem problem, Domain domain)
    {
        List<WholeRow> rows = [.. problem.Constraints.Where(c => !c.IsOpen).Select(c => Read(c.Row, domain)).OfType<WholeRow>()];
        var isSmall = rows.Count <= MostRowsTogether && rows.Sum(row => row.Terms.Count) <= MostColumnsTogether;
        return isSmall ? Refutes([.. rows.OrderBy(row => row.Lower < row.Upper)]) : rows.Exists(row => !row.HasMultiple());
    }

    /// <summary>The row in whole numbers, if it has two sides, a wide variable, and no continuous one.</summary>
    private static WholeRow? Read(Row row, Domain domain)
    {
        var isWide = false;
        var isCandidate = double.IsFinite(row.Upper - row.Lower);
        foreach (var j in isCandidate ? row.Indices : [])
        {
            isWide |= domain.Upper[j] - domain.Lower[j] > WideRange;
            isCandidate &= domain.IsInteger[j];
        }

        if (!isCandidate || !isWide || ObjectiveLattice.CommonStep(row.Coefficients.ToArray(), mostDecimals: 9) is not { } step)
        {
            return null;
        }

        BigInteger Rounded(double side, int sign) =>
            new(sign * Math.Floor((sign * side / step) + (Tolerances.Feasibility / Math.Max(1, step)) + (1e-14 * Math.Abs(side / step))));
        var whole = new WholeRow { Lower = Rounded(row.Lower, -1), Upper = Rounded(row.Upper, 1) };
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var j = row.Indices[k];
            whole.Terms[j] = new BigInteger(Math.Round(row.Coefficients[k] / step));
            if (domain.Lower[j] == domain.Upper[j])
            {
                whole.Fix(j, new BigInteger(domain.Lower[j]));
            }
        }

        return whole;
    }

    private static bool Refutes(List<WholeRow> equationsFirst)
    {
        foreach (var row in equationsFirst)
        {
            if (!row.HasMultiple())
            {
                return true;
            }

            if (row.Lower == row.Upper && row.Terms.Count > 0)
            {
                var last = Gather(row, equationsFirst);
                var value = row.Lower / row.Terms[last];
                equationsFirst.ForEach(other => other.Fix(last, value));
            }
        }

        return false;
    }

    /// <summary>Subtracts columns from each other, which maps whole points onto whole points, until the row has one.</summary>
    private static int Gather(WholeRow row, List<WholeRow> rows)
    {
        while (row.Terms.Count > 1)
        {
            var (pivot, smallest) = row.Terms.MinBy(term => BigInteger.Abs(term.Value));
            foreach (var (j, coefficient) in row.Terms.Where(term => term.Key != pivot).ToList())
            {
                rows.ForEach(other => other.Subtract(j, coefficient / smallest, pivot));
            }
        }

        return row.Terms.Keys.Single();
    }

    private sealed class WholeRow
    {
        public Dictionary<int, BigInteger> Terms { get; } = [];

        public BigInteger Lower { get; set; }

        public BigInteger Upper { get; set; }

        /// <summary>Whether a multiple of the coefficients' greatest common divisor lies between the sides.</summary>
        public bool HasMultiple()
        {
            var divisor = Terms.Values.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
            return divisor.IsZero ? Lower <= 0 && Upper >= 0 : Upper - (((Upper % divisor) + divisor) % divisor) >= Lower;
        }

        public void Fix(int column, BigInteger value)
        {
            Terms.Remove(column, out var coefficient);
            Lower -= coefficient * value;
            Upper -= coefficient * value;
        }

        public void Subtract(int column, BigInteger times, int pivot)
        {
            Terms[column] = Terms.GetValueOrDefault(column) - (times * Terms.GetValueOrDefault(pivot));
            if (Terms[column].IsZero)
            {
                Terms.Remove(column);
            }
        }
    }
}
