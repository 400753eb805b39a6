using System.Globalization;
using System.Text.RegularExpressions;

namespace BranchCut.Experiments.Campaigns;

/// <summary>Checks the solution file of an outside solver against the model that it was given.</summary>
internal static partial class OutsideDesign
{
    // The loosest of the solvers' default tolerances for a whole number.
    private const double Integrality = 1e-5;

    // CBC prints eight digits.
    private const double PrintingError = 1e-7;

    /// <summary>What is wrong with the design, or null if it meets the model and has the value that the solver claims.</summary>
    public static string? Fault(Model model, string solutionFile, double claimed)
    {
        var values = Read(model, solutionFile);
        var verdict = MipVerifier.Verify(model, values, PrintingError);
        return verdict.Faults is [var first, ..] ? first
            : Math.Abs(verdict.Objective - claimed) <= Integrality * Math.Max(1, Math.Abs(claimed)) ? null
            : FormattableString.Invariant($"The design's value is {verdict.Objective:G12}, not {claimed:G12}.");
    }

    // A variable that is not listed is zero. After the variables HiGHS lists the rows, and then dual values under the same names.
    private static double[] Read(Model model, string solutionFile)
    {
        var variables = model.Variables.ToDictionary(variable => variable.Name);
        var values = new double[variables.Count];
        foreach (var line in File.ReadLines(solutionFile).TakeWhile(line => !line.StartsWith("# Rows", StringComparison.Ordinal)))
        {
            var fields = ValueLine().Match(line).Groups;
            if (variables.TryGetValue(fields["name"].Value, out var variable)
                && double.TryParse(fields["value"].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                && double.IsFinite(value))
            {
                var isWhole = variable.IsInteger && Math.Abs(value - Math.Round(value)) <= Integrality;
                values[variable.Index] = isWhole ? Math.Round(value) : value;
            }
        }

        return values;
    }

    // CPLEX's XML; or a name and a value, before which CBC puts an index and sometimes two stars.
    [GeneratedRegex("""^\s*<variable name="(?<name>[^"]+)".* value="(?<value>[^"]+)"|^[\s*]*(\d+\s+)?(?<name>\S+)\s+(?<value>\S+)""")]
    private static partial Regex ValueLine();
}
