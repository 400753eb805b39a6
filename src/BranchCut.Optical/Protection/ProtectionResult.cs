using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a <see cref="ProtectionProblem"/>.</summary>
public static class ProtectionResult
{
    /// <summary>The file for a run of the exact method, or of the heuristic.</summary>
    public static ResultFile Create(ProtectionProblem problem, Outcome<ProtectionDesign> outcome, SolverOptions options) =>
        new("protect", outcome, options, new JsonObject
        {
            ["method"] = outcome is { Setup: null, Design: not null } ? "heuristic" : "exact",
            ["design"] = outcome.Design is { } design ? Write(problem, design) : null,
            ["matching"] = outcome.Design?.Matching is { } test
                ? new JsonObject { ["passedAtOnce"] = test.PassedAtOnce, ["refinedDemands"] = test.RefinedDemands }
                : null,
            ["instance"] = InstanceJson.Write(problem.Network, problem.Demands)
                .With("wavelengths", problem.Wavelengths)
                .With("conversion", problem.HasConversion ? "full" : "none")
                .With("cost", OutcomeJson.Name(problem.Cost))
                .With("paths", problem.Paths)
                .With(problem.Links)
                .With(problem.Limits),
        });

    internal static Verdict Verify(Field file, Claims claims)
    {
        var problem = ReadProblem(file["instance"]);
        var json = new DesignJson(problem.Network, problem.Demands);
        var fibers = json.ReadCapacities(file["design"]["links"], "fibers", isDirected: true);
        var routes = file["design"]["routes"].Select(route => ReadRoute(json, route));
        claims.CheckPurchases(json, file["design"]["links"], problem.Links, arc => fibers[arc]);
        return ProtectionVerifier.Verify(problem, new ProtectionDesign(fibers, routes));
    }

    private static JsonObject Write(ProtectionProblem problem, ProtectionDesign design)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        return new JsonObject
        {
            ["links"] = design.Fibers.Index().ToJson(arc => json.WriteArc(arc.Index)
                .With("fibers", arc.Item)
                .WithPurchase(problem.Links, Network.LinkOf(arc.Index), arc.Item)),
            ["routes"] = design.Routes.ToJson(route => json.AddPath(json.WriteRoute(route.Demand, route.Path), "backup", route.Backup)
                .With("amount", route.Amount)
                .With("wavelength", route.Wavelength)
                .With("backupWavelength", route.BackupWavelength)),
        };
    }

    private static ProtectionProblem ReadProblem(Field field)
    {
        var instance = InstanceJson.Read(field);
        var hasConversion = IsFirst(field["conversion"], "full", "none");
        var cost = IsFirst(field["cost"], "fibers", "length") ? FiberCost.Fibers : FiberCost.Length;
        var paths = field["paths"].OptionalInteger;
        return new ProtectionProblem(instance.Network, instance.Demands, field["wavelengths"].Integer, hasConversion, cost, paths)
        {
            Links = PlanningJson.ReadTerms(field),
            Limits = PlanningJson.ReadLimits(field),
        };
    }

    private static ProtectedRoute ReadRoute(DesignJson json, Field route)
    {
        var working = json.ReadRoutedDemand(route);
        return new ProtectedRoute(working.Demand, working.Route, json.ReadPath(route, "backup"), working.Amount)
        {
            Wavelength = route["wavelength"].OptionalInteger,
            BackupWavelength = route["backupWavelength"].OptionalInteger,
        };
    }

    private static bool IsFirst(Field field, string first, string second) =>
        field.Text == first || field.Text == second
            ? field.Text == first
            : throw field.Bad($"expected {first} or {second}, not \"{field.Text}\"");
}
