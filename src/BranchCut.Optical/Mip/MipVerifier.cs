namespace BranchCut.Optical;

/// <summary>Checks values against a general model's bounds and rows.</summary>
internal static class MipVerifier
{
    private const double Tolerance = 2e-6;

    public static Verdict Verify(Model model, ReadOnlySpan<double> values)
    {
        var faults = new List<string>();
        foreach (var variable in model.Variables)
        {
            var value = values[variable.Index];
            if (value < variable.Lower - Tolerance || value > variable.Upper + Tolerance
                || (variable.IsInteger && !double.IsInteger(value)))
            {
                faults.Add(FormattableString.Invariant($"The variable \"{variable.Name}\" cannot be {value}."));
            }
        }

        foreach (var constraint in model.Constraints)
        {
            var row = constraint.Row;
            var slack = Tolerance;
            for (var k = 0; k < row.Indices.Length; k++)
            {
                slack += 1e-10 * Math.Abs(row.Coefficients[k] * values[row.Indices[k]]);
            }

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
}
