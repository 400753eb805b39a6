using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a <see cref="ChanceProblem"/>.</summary>
public static class ChanceResult
{
    /// <summary>The file for a run of the exact method, or of the shortest-path baseline.</summary>
    public static ResultFile Create(ChanceProblem problem, Outcome<ChanceDesign> outcome, SolverOptions options) =>
        new("chance", outcome, options, new JsonObject
        {
            ["method"] = outcome is { Setup: null, Design: not null } ? "shortest-path" : "exact",
            ["design"] = outcome.Design is { } design ? Write(problem, design) : null,
            ["instance"] = Write(problem),
        });

    /// <summary>The problem and the design in a result file of any method.</summary>
    /// <param name="path">The file.</param>
    /// <param name="repaired">For a sample's file, whether to take the repaired wavelengths.</param>
    /// <exception cref="InputException">The file holds no such design.</exception>
    public static Stored<ChanceProblem, ChanceDesign> Read(string path, bool repaired = false) =>
        ResultReader.ReadDesign(path, "chance", file =>
    {
        var problem = ReadProblem(file);
        var design = ReadDesign(problem, file[repaired ? "repaired" : "design"]["links"], file["design"]["routes"]);
        return ChanceVerifier.FindShapeFaults(problem, design) is [var fault, ..]
            ? throw new WrongDesignException(fault)
            : new Stored<ChanceProblem, ChanceDesign>(problem, design);
    });

    internal static Verdict Verify(Field file, Claims claims)
    {
        var problem = ReadProblem(file);
        var design = ReadDesign(problem, file["design"]["links"], file["design"]["routes"]);
        var isSampled = file["method"].Text == "saa";
        var verdict = isSampled ? SampleResult.Verify(file, problem, design) : ChanceVerifier.Verify(problem, design);
        if (!verdict.IsValid)
        {
            return verdict;
        }

        var blocking = CheckBlocking(file["design"]["links"], problem, design, claims);
        claims.Check(file["worstBlocking"], blocking.DefaultIfEmpty().Max());
        claims.Require(isSampled || file["instance"]["gamma"].IsMissing, $"The file has a gamma, but its method takes no sample.");
        if (isSampled || !file["repaired"].IsMissing)
        {
            CheckRepaired(file, problem, claims);
        }

        return verdict;
    }

    internal static JsonObject Write(ChanceProblem problem) =>
        InstanceJson.Write(problem.Network, problem.Demands).With("alpha", problem.Alpha).With(problem.Links).With(problem.Limits);

    internal static JsonObject Write(ChanceProblem problem, ChanceDesign design)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        return new JsonObject
        {
            ["links"] = WriteLinks(problem, design),
            ["routes"] = design.Routes.ToJson(route => json.WriteRoute(route.Demand, route.Route).With("amount", route.Amount)),
        };
    }

    internal static JsonArray WriteLinks(ChanceProblem problem, ChanceDesign design)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        return ChanceVerifier.BlockingProbabilities(problem, design).Index().ToJson(arc => json.WriteArc(arc.Index)
            .With("wavelengths", design.Wavelengths[arc.Index])
            .WithPurchase(problem.Links, Network.LinkOf(arc.Index), design.Wavelengths[arc.Index])
            .With("blocking", arc.Item));
    }

    internal static ChanceProblem ReadProblem(Field file)
    {
        var instance = InstanceJson.Read(file["instance"]);
        return new ChanceProblem(instance.Network, instance.Demands, file["instance"]["alpha"].Decimal)
        {
            Links = PlanningJson.ReadTerms(file["instance"]),
            Limits = PlanningJson.ReadLimits(file["instance"]),
        };
    }

    internal static ChanceDesign ReadDesign(ChanceProblem problem, Field links, Field routes)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        return new ChanceDesign(json.ReadCapacities(links, "wavelengths", isDirected: true), routes.Select(json.ReadRoutedDemand));
    }

    private static double[] CheckBlocking(Field links, ChanceProblem problem, ChanceDesign design, Claims claims)
    {
        var blocking = ChanceVerifier.BlockingProbabilities(problem, design);
        var json = new DesignJson(problem.Network, problem.Demands);
        claims.CheckLinks(json, links, "blocking", arc => blocking[arc]);
        claims.CheckPurchases(json, links, problem.Links, arc => design.Wavelengths[arc]);
        return blocking;
    }

    private static void CheckRepaired(Field file, ChanceProblem problem, Claims claims)
    {
        var links = file["repaired"]["links"];
        var repaired = ReadDesign(problem, links, file["design"]["routes"]);
        var verdict = ChanceVerifier.Verify(problem.WithoutMax(), repaired);
        foreach (var fault in verdict.Faults)
        {
            claims.Reject($"In the repaired design: {fault}");
        }

        if (verdict.IsValid)
        {
            claims.Check(file["repaired"]["objective"], verdict.Objective);
            CheckBlocking(links, problem, repaired, claims);
        }
    }
}
