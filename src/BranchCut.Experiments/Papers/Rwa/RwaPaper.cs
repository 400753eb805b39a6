using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>Varvarigos and Christodoulopoulos.</summary>
internal static class RwaPaper
{
    public const string Traffic = "dt-traffic";

    private const int Wavelengths = 6;

    public static StandIn Network { get; } = new("dt", "dt14", null);

    public static Paper Paper { get; } = new(
        "rwa",
        "Varvarigos and Christodoulopoulos",
        "Algorithmic aspects of optical network design",
        [new("table-1", RwaTable.LayOut), new("figure-6", _ => [CostFunction()])])
    {
        Inputs = [.. Network.Inputs, Traffic],
        LeftOut = "Figure 7, the drawing of the topology",
    };

    private static Chart CostFunction()
    {
        static double? Cost(double load) => LightpathProgram.CostOf(load, Wavelengths);
        var whole = Enumerable.Range(0, Wavelengths + 1).Select(load => (double)load);
        var between = Enumerable.Range(0, (4 * Wavelengths) + 1).Select(step => step / 4.0);
        return new Chart(
            "figure-6",
            $"Figure 6. A link's cost w / (W + 1 − w) and its linear pieces, for W = {Wavelengths}",
            new Axis("Lightpaths on the link, w"),
            new Axis("Cost"),
            [Plot.Of("Linear pieces", whole, load => load, Cost), Plot.Of("The function", between, load => load, Cost, Mark.Dots)])
        {
            Notes = ["The LP may use the area above the pieces. This figure needs no run: it plots the function that lp-piecewise uses."],
        };
    }
}
