using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a <see cref="ConflictProblem"/>.</summary>
public static class ConflictResult
{
    /// <summary>The file for a run.</summary>
    public static ResultFile Create(
        ConflictProblem problem, Outcome<ConflictPlan> outcome, SolverOptions options, AssignmentSettings assignment)
    {
        var plan = outcome.Design;
        return new ResultFile("conflict", outcome, options, new JsonObject
        {
            ["blocked"] = plan?.Design.Blocked,
            ["assignment"] = plan is null
                ? null
                : Write(problem, plan.Final).With("repairs", assignment.Repairs).With("work", assignment.Work),
            ["beforeRerouting"] = plan is null ? null : Write(problem, plan.First),
            ["design"] = plan is null ? null : Write(problem, plan.Design),
            ["instance"] = InstanceJson.Write(problem.Network, problem.Demands)
                .With("wavelengths", problem.Wavelengths)
                .With("conflictConstraints", OutcomeJson.Name(problem.Constraints))
                .With("paths", problem.Paths)
                .With("installed", problem.Installed?.ToJson(count => count))
                .With(problem.Links)
                .With(problem.Limits),
        });
    }

    internal static Verdict Verify(Field file, Claims claims)
    {
        var problem = ReadProblem(file["instance"]);
        var json = new DesignJson(problem.Network, problem.Demands);
        var stored = file["design"];
        var routes = stored["routes"].Select(route =>
        {
            var (demand, path, amount) = json.ReadRoutedDemand(route);
            return new ColoredRoute(demand, path, amount, route["wavelength"].IsMissing ? null : route["wavelength"].Integer)
            {
                Converted = route["converted"].IsMissing ? null : route["converted"].Select(wavelength => wavelength.Integer),
            };
        });
        var design = new ConflictDesign(json.ReadCapacities(stored["links"], "fibers", isDirected: false), routes)
        {
            StageOneRoutes = stored["stageOneRoutes"].IsMissing ? null : stored["stageOneRoutes"].Select(json.ReadRoutedDemand),
        };
        var verdict = ConflictVerifier.Verify(problem, design);
        if (verdict.IsValid)
        {
            claims.CheckPurchases(json, stored["links"], problem.Range, arc => design.Fibers[Network.LinkOf(arc)]);
            new AssignmentClaims(problem, design, claims).Check(file);
        }

        return verdict;
    }

    private static JsonObject Write(ConflictProblem problem, AssignmentReport report)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        int ArcFrom(int node, int link) => problem.Network.Tail(2 * link) == node ? 2 * link : (2 * link) + 1;
        return new JsonObject
        {
            ["status"] = report.IsOptimal ? "optimal" : "feasible",
            ["assigned"] = report.Assigned,
            ["blocked"] = report.Blocked,
            ["bound"] = report.Bound,
            ["converterBound"] = report.ConverterBound,
            ["conflicts"] = report.Conflicts.ToJson(conflict => new JsonObject
            {
                ["node"] = problem.Network.NameOf(conflict.Node),
                ["bound"] = conflict.Conflicts,
                ["links"] = conflict.Links.ToJson(link => json.WriteArc(ArcFrom(conflict.Node, link))),
            }),
        };
    }

    private static JsonObject Write(ConflictProblem problem, ConflictDesign design)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        JsonObject Lit(ColoredRoute route)
        {
            var written = json.WriteRoute(route.Demand, route.Route).With("amount", route.Amount);
            written["wavelength"] = route.Wavelength;
            return written
                .With("converted", route.Converted?.ToJson(wavelength => wavelength))
                .With(
                    "converters",
                    route.Converted is null ? null : route.Converters(problem.Network).Select(problem.Network.NameOf).ToJson());
        }

        return new JsonObject
        {
            ["links"] = design.Fibers.Index().ToJson(link => json.WriteArc(2 * link.Index)
                .With("fibers", link.Item)
                .WithPurchase(problem.Range, link.Index, link.Item)),
            ["routes"] = design.Routes.ToJson(Lit),
        }.With(
            "stageOneRoutes",
            design.StageOneRoutes?.ToJson(route => json.WriteRoute(route.Demand, route.Route).With("amount", route.Amount)));
    }

    private static ConflictProblem ReadProblem(Field stored)
    {
        var instance = InstanceJson.Read(stored);
        var name = stored["conflictConstraints"];
        return new ConflictProblem(
            instance.Network,
            instance.Demands,
            stored["wavelengths"].Integer,
            Enum.GetValues<ConflictConstraints>().Where(value => OutcomeJson.Name(value) == name.Text).ToList() is [var constraints]
                ? constraints
                : throw name.Bad($"unknown constraints \"{name.Text}\""),
            stored["paths"].IsMissing ? null : stored["paths"].Integer,
            stored["installed"].IsMissing ? null : stored["installed"].Select(count => count.Integer))
        {
            Links = PlanningJson.ReadTerms(stored),
            Limits = PlanningJson.ReadLimits(stored),
        };
    }
}
