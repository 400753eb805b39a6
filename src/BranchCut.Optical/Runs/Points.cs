namespace BranchCut.Optical;

internal static class Points
{
    /// <summary>Values by variable index, from the ones that are not zero. Those of one variable add up.</summary>
    public static double[] ToPoint(this List<Term> values, Model model)
    {
        var point = new double[values.Aggregate(model.Variables.Count, (length, term) => Math.Max(length, term.Variable.Index + 1))];
        foreach (var (variable, value) in values)
        {
            point[variable.Index] += value;
        }

        return point;
    }
}
