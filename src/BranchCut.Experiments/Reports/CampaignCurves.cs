using BranchCut.Experiments.Campaigns;
using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>The cost of the best design against each parameter that a campaign has a list of values for.</summary>
internal static class CampaignCurves
{
    // Values that span this factor would crowd at one end of a linear axis.
    private const double WideRange = 50;

    /// <summary>A plot for each list of numbers, and one table of all. There are none without lists.</summary>
    public static List<Block> Of(Comparison comparison)
    {
        var proved = comparison.Scores.Where(score => score.IsProved).Select(score => score.Trial.Run.Case).ToHashSet();
        List<Cost> costs =
        [
            .. from run in comparison.Campaign.Runs.DistinctBy(run => run.Case)
               where run.Variant is not null
               select new Cost(run.Variant!, comparison.Values[run.Case], proved.Contains(run.Case)),
        ];
        List<string> names = [.. costs.SelectMany(cost => cost.Variant.Parameters).Select(parameter => parameter.Name).Distinct()];
        return costs.Count == 0 ? [] : [.. names.Select(name => Curve(name, costs)).OfType<Chart>(), Table(names, costs)];
    }

    private static Chart? Curve(string name, List<Cost> all)
    {
        double X(Cost cost) => cost.Variant.Find(name)!.Number!.Value;
        var asked = all.FindAll(cost => cost.Variant.Find(name) is { Number: not null });
        var drawn = asked.FindAll(cost => cost.Values.Objective is not null);
        if (drawn.Count == 0)
        {
            return null;
        }

        // Where seeds draw the scenarios, several cases share a point.
        Point Mean(IGrouping<double, Cost> alike) => new(alike.Key, alike.Average(cost => cost.Values.Objective!.Value));
        var series = drawn.GroupBy(cost => cost.Variant.Without(name).Name)
            .Select(line => new Series(line.Key, [.. line.OrderBy(X).GroupBy(X).Select(Mean)]));
        var x = new Axis(name) { IsLogarithmic = drawn.Min(X) > 0 && drawn.Max(X) >= WideRange * drawn.Min(X) };
        var unproved = drawn.Count(cost => !cost.IsProved);
        var remark = (unproved == 0 ? "Every point is proved optimal." : $"Not proved optimal: {Wording.Count(unproved, "point")}.")
            + (drawn.Count < asked.Count ? $" Left out for want of a design: {Wording.Count(asked.Count - drawn.Count, "case")}." : "");
        return new Chart($"cost-by-{FolderNames.Of(name)}", $"Cost against {name}", x, new Axis("Cost of the best design"), [.. series])
        {
            Notes = [remark],
        };
    }

    private static Sheet Table(List<string> names, List<Cost> costs)
    {
        static Cell Of(Parameter? parameter) => parameter is null ? Cell.Blank : new Cell(parameter.Value) { Value = parameter.Number };
        IReadOnlyList<Cell> Row(Cost cost) =>
        [
            cost.Variant.Family,
            .. names.Select(name => Of(cost.Variant.Find(name))),
            Amounts.Of(cost.Values.Objective),
            Amounts.Of(cost.Values.Bound),
            cost.IsProved ? "yes" : "no",
        ];
        return new Sheet("costs", "Cost by parameter", ["Case", .. names, "Best design", "Best bound", "Proved"], costs.ConvertAll(Row));
    }

    private sealed record Cost(Variant Variant, CaseValues Values, bool IsProved);
}
