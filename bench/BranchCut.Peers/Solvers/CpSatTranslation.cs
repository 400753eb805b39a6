using Google.OrTools.Sat;

namespace BranchCut.Peers.Solvers;

/// <summary>States a pure integer model in the 64-bit integers of CP-SAT.</summary>
internal static class CpSatTranslation
{
    private const double IntegralityTolerance = 1e-6;

    /// <summary>The model with its infinite bounds at ±<paramref name="box"/>, or null if a row has no integer form.</summary>
    public static CpModel? Translate(LinearModel model, double box)
    {
        var translation = new CpModel();
        foreach (var column in model.Columns)
        {
            var lower = RoundUp(double.IsFinite(column.Lower) ? column.Lower : -box);
            var upper = RoundDown(double.IsFinite(column.Upper) ? column.Upper : box);
            translation.Model.Variables.Add(new IntegerVariableProto { Domain = { lower, Math.Max(lower, upper) } });
            if (lower > upper)
            {
                translation.Model.Constraints.Add(Contradiction());
            }
        }

        foreach (var row in model.Rows)
        {
            if (IntegerScaling.Factor(row.Coefficients) is not { } factor)
            {
                return null;
            }

            translation.Model.Constraints.Add(Scaled(row, factor));
        }

        var priced = Enumerable.Range(0, model.Columns.Length).Where(j => model.Columns[j].Cost != 0).ToArray();
        translation.Model.FloatingPointObjective = new FloatObjectiveProto
        {
            Vars = { priced },
            Coeffs = { priced.Select(j => model.Columns[j].Cost) },
            Offset = model.Constant,
            Maximize = model.Maximize,
        };
        return translation;
    }

    private static ConstraintProto Scaled(Row row, double factor)
    {
        // An infinite side saturates to the end of the range of long, which is how CP-SAT spells it.
        var lower = RoundUp(row.Lower * factor);
        var upper = RoundDown(row.Upper * factor);
        var linear = new LinearConstraintProto
        {
            Vars = { row.Columns },
            Coeffs = { row.Coefficients.Select(coefficient => (long)Math.Round(coefficient * factor)) },
            Domain = { lower, upper },
        };
        return lower <= upper ? new ConstraintProto { Linear = linear } : Contradiction();
    }

    /// <summary>An empty clause. CP-SAT calls a model with crossed bounds invalid, where we need it to say infeasible.</summary>
    private static ConstraintProto Contradiction() => new() { BoolOr = new BoolArgumentProto() };

    private static long RoundUp(double value) => (long)Math.Ceiling(value - Slack(value));

    private static long RoundDown(double value) => (long)Math.Floor(value + Slack(value));

    private static double Slack(double value) => IntegralityTolerance + (1e-15 * Math.Abs(value));
}
