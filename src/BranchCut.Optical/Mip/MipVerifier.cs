namespace BranchCut.Optical;

/// <summary>Checks values against a general model's bounds and rows.</summary>
internal static class MipVerifier
{
    private const double Tolerance = 2e-6;

    /// <summary>The faults and the objective of the values. The error is the share of each value that printing it may have cost.</summary>
    public static Verdict Verify(Model model, ReadOnlySpan<double> values, double error = 0)
    {
        var faults = new List<string>();
        foreach (var variable in model.Variables)
        {
            var value = values[variable.Index];
            var slack = Tolerance + (error * Math.Abs(value));
            if (value < variable.Lower - slack || value > variable.Upper + slack
                || (variable.IsInteger && !double.IsInteger(value)))
            {
                faults.Add(FormattableString.Invariant($"The variable \"{variable.Name}\" cannot be {value}."));
            }
        }

        foreach (var constraint in model.Constraints)
        {
            var row = constraint.Row;
            var slack = SlackOf(row, values, error);
            var activity = row.Activity(values);
            if (activity < row.Lower - slack || activity > row.Upper + slack)
            {
                faults.Add(FormattableString.Invariant($"The constraint \"{constraint.Name}\" cannot have the activity {activity}."));
            }
        }

        // The row "objective = 0" holds the objective's terms, and has minus its constant as its sides.
        var objective = model.Objective == 0;
        return new Verdict(objective.Activity(values) - objective.Lower, faults);
    }

    // A row of tiny coefficients gets less, or it would hold for every point. A huge term adds only its rounding error, which is
    // greater for a value that an LP computed than for a whole one.
    private static double SlackOf(Row row, ReadOnlySpan<double> values, double error)
    {
        var largest = row.Indices.IsEmpty ? 1.0 : 0;
        var rounding = 0.0;
        for (var k = 0; k < row.Indices.Length; k++)
        {
            var value = values[row.Indices[k]];
            var share = error + (2e-16 * (row.Indices.Length + 6)) + (double.IsInteger(value) ? 0 : 2e-13);
            largest = Math.Max(largest, Math.Abs(row.Coefficients[k]));
            rounding += share * Math.Abs(row.Coefficients[k] * value);
        }

        return (Tolerance * Math.Min(1, largest)) + rounding;
    }
}
