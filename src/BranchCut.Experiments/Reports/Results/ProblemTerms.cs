using static System.FormattableString;

namespace BranchCut.Experiments.Reports;

/// <summary>How a page speaks of a problem, and where its result file keeps the capacities.</summary>
/// <param name="Title">The problem's name for a reader.</param>
/// <param name="Unit">What the objective counts.</param>
/// <param name="Parameters">What the instance sets besides its network and demands.</param>
internal sealed record ProblemTerms(string Title, string Unit, IReadOnlyList<string> Parameters)
{
    /// <summary>The field of a design's link that the map shows.</summary>
    public string Capacity { get; init; } = "fibers";

    /// <summary>What that field counts.</summary>
    public string CapacityUnit { get; init; } = "fibers";

    public bool IsDirected { get; init; }

    /// <summary>What a demand's value counts, in the singular.</summary>
    public string Traffic { get; init; } = "lightpath";

    public static ProblemTerms Of(Field file)
    {
        var instance = file["instance"];
        string[] Given(params string[] names) =>
            [.. names.Where(name => !instance[name].IsMissing).Select(name => Invariant($"{name} {instance[name].Number:0.##########}"))];
        return file["problem"].Text switch
        {
            "chance" => new("Chance-constrained dimensioning", "wavelengths", Given("alpha", "gamma"))
            {
                Capacity = "wavelengths",
                CapacityUnit = "wavelengths",
                IsDirected = true,
                Traffic = "connection",
            },
            "robust" => new("Robust provisioning", "dollars", [$"uncertainty {instance["uncertainty"].Text}", .. Given("budget", "paths")])
            {
                Traffic = "DS3",
            },
            "protect" => new(
                "Dedicated path protection",
                instance["cost"].Text == "length" ? "fiber km" : "fibers",
                [.. Given("wavelengths", "paths"), $"conversion {instance["conversion"].Text}"])
            {
                IsDirected = true,
                Traffic = "request",
            },
            "rwa" => new(
                "Routing and wavelength assignment",
                instance["wavelengths"].IsMissing ? "wavelengths" : "lightpaths blocked",
                Given("wavelengths", "paths"))
            {
                Capacity = "load",
                CapacityUnit = "lightpaths",
                IsDirected = true,
            },
            "conflict" => new("Conflict-aware dimensioning", ConflictUnit(instance), Given("wavelengths", "paths")),
            "mip" => new("Mixed-integer program", "", [instance["maximize"] is { IsMissing: false, Flag: true } ? "maximize" : "minimize"]),
            var other => throw file["problem"].Bad($"unknown problem \"{other}\""),
        };
    }

    /// <summary>A label, with the objective's unit if it has one.</summary>
    public string WithUnit(string label) => Unit.Length == 0 ? label : $"{label} ({Unit})";

    private static string ConflictUnit(Field instance) =>
        (instance["installed"].IsMissing ? "fiber " : "lightpath ")
        + (instance["links"].Select(link => link["length"].IsMissing).Contains(false) ? "km" : "hops");
}
