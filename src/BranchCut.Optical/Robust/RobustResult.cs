using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>The result file of a <see cref="RobustProblem"/>.</summary>
public static class RobustResult
{
    /// <summary>The file for a run.</summary>
    public static ResultFile Create(RobustProblem problem, Outcome<RobustDesign> outcome, SolverOptions options)
    {
        var bill = outcome.Design is { } design ? RobustVerifier.BillOf(problem, design) : null;
        return new ResultFile("robust", outcome, options, new JsonObject
        {
            ["equipment"] = bill is null ? null : Write(bill),
            ["design"] = bill is null ? null : Write(problem, outcome.Design!, bill),
            ["instance"] = Write(problem),
        });
    }

    /// <summary>The problem and the design in a result file.</summary>
    /// <exception cref="InputException">The file holds no design of this problem that its verifier accepts.</exception>
    public static Stored<RobustProblem, RobustDesign> Read(string path) => ResultReader.ReadDesign(path, "robust", file =>
    {
        var problem = ReadProblem(file["instance"]);
        var design = ReadDesign(problem, file["design"]);
        return RobustVerifier.Verify(problem, design).Faults is [var fault, ..]
            ? throw new WrongDesignException(fault)
            : new Stored<RobustProblem, RobustDesign>(problem, design);
    });

    internal static Verdict Verify(Field file, Claims claims)
    {
        var problem = ReadProblem(file["instance"]);
        var design = ReadDesign(problem, file["design"]);
        var verdict = RobustVerifier.Verify(problem, design);
        if (verdict.IsValid)
        {
            var json = new DesignJson(problem.Network, problem.Demands);
            claims.CheckPurchases(json, file["design"]["links"], problem.Links, arc => design.Fibers[Network.LinkOf(arc)]);
            CheckBill(file, problem, RobustVerifier.BillOf(problem, design), claims);
        }

        return verdict;
    }

    private static Dictionary<string, BillItem> ItemsOf(Bill bill) =>
        new() { ["terminals"] = bill.Terminals, ["regenerators"] = bill.Regenerators, ["amplifiers"] = bill.Amplifiers };

    private static void CheckBill(Field file, RobustProblem problem, Bill bill, Claims claims)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        claims.CheckLinks(json, file["design"]["links"], "load", arc => bill.Loads[Network.LinkOf(arc)]);
        foreach (var (name, item) in file["equipment"].IsMissing ? [] : ItemsOf(bill))
        {
            claims.Check(file["equipment"][name]["count"], item.Count);
            claims.Check(file["equipment"][name]["cost"], item.Cost);
        }
    }

    private static JsonObject Write(Bill bill)
    {
        var json = new JsonObject();
        foreach (var (name, item) in ItemsOf(bill))
        {
            json[name] = new JsonObject { ["count"] = item.Count, ["cost"] = item.Cost };
        }

        return json;
    }

    private static JsonObject Write(RobustProblem problem, RobustDesign design, Bill bill)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        return new JsonObject
        {
            ["links"] = bill.Loads.Index().ToJson(link => json.WriteArc(2 * link.Index)
                .With("fibers", design.Fibers[link.Index])
                .WithPurchase(problem.Links, link.Index, design.Fibers[link.Index])
                .With("channels", design.Channels[link.Index])
                .With("load", link.Item)),
            ["routes"] = design.Routes.ToJson(route => json.WriteRoute(route.Demand, route.Route).With("share", route.Share)),
        }.With("allowsSpares", design.AllowsSpares ? true : null);
    }

    private static JsonObject Write(RobustProblem problem)
    {
        var equipment = new JsonObject(EquipmentSetting.All.Select(s => KeyValuePair.Create(s.Name, (JsonNode?)s.Get(problem.Equipment))));
        var limits = problem.Network.Links.Select(link => problem.Equipment.FiberLimit(link.Index)).ToList();
        return InstanceJson.Write(problem.Network, problem.Demands)
            .With("uncertainty", problem.Uncertainty switch { HoseUncertainty => "hose", IntervalUncertainty => "interval", _ => "none" })
            .With("hoseBounds", (problem.Uncertainty as HoseUncertainty)?.Bounds!.OrderBy(node => node.Key).ToJson(node => node.Value))
            .With("budget", (problem.Uncertainty as IntervalUncertainty)?.Budget)
            .With("paths", problem.Paths)
            .With(problem.Links)
            .With(problem.Limits)
            .With("equipment", equipment)
            .With("maxFibers", limits.Exists(limit => limit is not null) ? limits.ToJson(limit => limit) : null);
    }

    private static RobustProblem ReadProblem(Field stored)
    {
        var instance = InstanceJson.Read(stored);
        var limits = stored["maxFibers"].IsMissing ? [] : stored["maxFibers"].Select(limit => limit);
        var equipment = EquipmentSetting.All.Aggregate(
            new Equipment
            {
                MaxFibersByLink = limits.Index().Where(l => !l.Item.IsMissing).ToDictionary(l => l.Index, l => l.Item.Integer),
            },
            (partial, setting) => setting.Set(partial, stored["equipment"][setting.Name].Number));
        var uncertainty = stored["uncertainty"].Text switch
        {
            "none" => Uncertainty.None,
            "hose" =>
                new HoseUncertainty(stored["hoseBounds"].Select(bound => bound.Number).Index().ToDictionary(b => b.Index, b => b.Item)),
            "interval" => new IntervalUncertainty(stored["budget"].Number),
            var other => throw stored["uncertainty"].Bad($"unknown uncertainty \"{other}\""),
        };
        return new RobustProblem(instance.Network, instance.Demands, uncertainty, equipment, stored["paths"].OptionalInteger)
        {
            Links = PlanningJson.ReadTerms(stored),
            Limits = PlanningJson.ReadLimits(stored),
        };
    }

    private static RobustDesign ReadDesign(RobustProblem problem, Field design)
    {
        var json = new DesignJson(problem.Network, problem.Demands);
        var routes = design["routes"].Select(route =>
        {
            var path = json.ReadPath(route);
            return new RouteShare(json.ReadDemand(route, path), path, route["share"].Number);
        });
        var links = design["links"];
        return new RobustDesign(
            json.ReadCapacities(links, "fibers", isDirected: false), json.ReadCapacities(links, "channels", isDirected: false), routes)
        {
            AllowsSpares = design["allowsSpares"] is { IsMissing: false, Flag: true },
        };
    }
}
