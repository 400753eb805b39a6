using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>A <see cref="CapacityProblem"/> and its designs in a result file, where links and demands go by their ids.</summary>
internal sealed class CapacityJson(CapacityProblem problem, IReadOnlyList<string> linkIds, IReadOnlyList<string> demandIds)
{
    private readonly Dictionary<string, int> linkOfId = IndexOf(linkIds);
    private readonly Dictionary<string, int> demandOfId = IndexOf(demandIds);

    public CapacityProblem Problem => problem;

    public StoredIds Ids => new(linkIds, demandIds);

    /// <summary>For a problem whose input has no ids: L1, L2 and so on, and D1, D2 and so on.</summary>
    public static CapacityJson Numbered(CapacityProblem problem) =>
        new(problem, [.. problem.Offers.Select((_, link) => $"L{link + 1}")], [.. problem.Demands.Select((_, d) => $"D{d + 1}")]);

    public static CapacityJson Read(Field file)
    {
        var stored = file["instance"];
        var instance = InstanceJson.Read(stored);
        var sharing = Enum.GetValues<LinkSharing>().Where(value => OutcomeJson.Name(value) == stored["sharing"].Text).ToList() is [var only]
            ? only
            : throw stored["sharing"].Bad($"unknown sharing \"{stored["sharing"].Text}\"");
        var offers = stored["links"].Select(ReadOffer);
        var problem = new CapacityProblem(file["problem"].Text, instance.Network, instance.Demands, offers, sharing)
        {
            IsSinglePath = stored["singlePath"].Flag,
            Limits = stored["demands"].Select(demand => new RouteLimits
            {
                MaxHops = demand["maxHops"].IsMissing ? null : demand["maxHops"].Integer,
                MaxLength = demand["maxLength"].OptionalNumber,
            }),
        };
        return new CapacityJson(problem, stored["links"].Select(link => link["id"].Text), stored["demands"].Select(d => d["id"].Text));
    }

    /// <summary>Checks the figures that stand beside each link of a valid design.</summary>
    public void CheckLinks(Field links, CapacityDesign design, Claims claims)
    {
        var uses = CapacityVerifier.UsesOf(problem, design);
        foreach (var link in links.Items)
        {
            var use = uses[LinkOf(link["id"])];
            claims.Check(link["capacity"], use.Capacity);
            claims.Check(link["load"], use.Load);
            claims.Check(link["cost"], use.Cost);
        }
    }

    public JsonObject WriteProblem()
    {
        var json = InstanceJson.Write(problem.Network, problem.Demands);
        foreach (var (link, offer) in problem.Offers.Index())
        {
            WriteOffer(json["links"]![link]!.AsObject().With("id", linkIds[link]), offer);
        }

        foreach (var (d, limits) in problem.Limits.Index())
        {
            json["demands"]![d]!.AsObject().With("id", demandIds[d]).With("maxHops", limits.MaxHops).With("maxLength", limits.MaxLength);
        }

        return json.With("sharing", OutcomeJson.Name(problem.Sharing)).With("singlePath", problem.IsSinglePath);
    }

    public JsonObject WriteDesign(CapacityDesign design)
    {
        JsonObject WriteLink(LinkUse use, int link) => new()
        {
            ["id"] = linkIds[link],
            ["modules"] = problem.Offers[link].Modules.Zip(design.Modules[link])
                .Where(module => module.Second > 0)
                .ToJson(module => new JsonObject { ["capacity"] = module.First.Size, ["count"] = module.Second }
                    .With("price", IsAmbiguous(link, module.First) ? module.First.Price : null)),
            ["capacity"] = use.Capacity,
            ["load"] = use.Load,
            ["cost"] = use.Cost,
        };
        JsonObject WriteRoute(CapacityRoute route) => new()
        {
            ["demand"] = demandIds[route.Demand],
            ["amount"] = route.Amount,
            ["links"] = route.Route.Arcs.ToArray().Select(arc => linkIds[Network.LinkOf(arc)]).ToJson(),
        };
        return new JsonObject
        {
            ["links"] = CapacityVerifier.UsesOf(problem, design).Select(WriteLink).ToJson(link => link),
            ["routes"] = design.Routes.ToJson(WriteRoute),
        };
    }

    /// <exception cref="WrongDesignException">It names a link, module or demand that the problem lacks.</exception>
    public CapacityDesign ReadDesign(Field design)
    {
        var modules = new int[]?[problem.Offers.Count];
        foreach (var link in design["links"].Items)
        {
            var index = LinkOf(link["id"]);
            modules[index] = modules[index] is null
                ? ReadModules(index, link["modules"])
                : throw new WrongDesignException($"The link \"{linkIds[index]}\" is listed twice.");
        }

        var counts = modules.Select((own, link) => own ?? new int[problem.Offers[link].Modules.Count]);
        return new CapacityDesign([.. counts], design["routes"].Select(ReadRoute));
    }

    private static Dictionary<string, int> IndexOf(IReadOnlyList<string> ids) =>
        ids.Index().DistinctBy(id => id.Item).ToDictionary(id => id.Item, id => id.Index);

    private static void WriteOffer(JsonObject json, LinkOffer offer)
    {
        static double? UnlessZero(double value) => value == 0 ? null : value;
        json.With("modules", offer.Modules.ToJson(module => new JsonObject { ["capacity"] = module.Size, ["price"] = module.Price }))
            .With("oneOfList", offer.IsOneOfList ? true : null)
            .With("installed", UnlessZero(offer.Installed))
            .With("installedCost", UnlessZero(offer.InstalledCost))
            .With("maxCapacity", double.IsFinite(offer.MaxCapacity) ? offer.MaxCapacity : null)
            .With("setupCost", UnlessZero(offer.SetupCost))
            .With("routingCost", UnlessZero(offer.RoutingCost));
    }

    private static LinkOffer ReadOffer(Field link) =>
        new(link["modules"].Select(module => new CapacityModule(module["capacity"].Number, module["price"].Number)))
        {
            IsOneOfList = link["oneOfList"] is { IsMissing: false, Flag: true },
            Installed = link["installed"].OptionalNumber ?? 0,
            InstalledCost = link["installedCost"].OptionalNumber ?? 0,
            MaxCapacity = link["maxCapacity"].OptionalNumber ?? double.PositiveInfinity,
            SetupCost = link["setupCost"].OptionalNumber ?? 0,
            RoutingCost = link["routingCost"].OptionalNumber ?? 0,
        };

    // A capacity names the cheapest module of that size, unless a price says otherwise.
    private bool IsAmbiguous(int link, CapacityModule module) =>
        problem.Offers[link].Modules.Any(other => other.Size == module.Size && other.Price < module.Price);

    private int LinkOf(Field id) =>
        linkOfId.TryGetValue(id.Text, out var link) ? link : throw new WrongDesignException($"There is no link \"{id.Text}\".");

    private int[] ReadModules(int link, Field modules)
    {
        var offered = problem.Offers[link].Modules;
        var counts = new int[offered.Count];
        foreach (var module in modules.Items)
        {
            var size = module["capacity"].Number;
            var price = module["price"].OptionalNumber;
            var matches = offered.Index().Where(match => match.Item.Size == size && (price is null || match.Item.Price == price));
            if (!matches.Any() || module["count"].Number is not (>= 0 and <= 1e8) || !double.IsInteger(module["count"].Number))
            {
                throw new WrongDesignException(FormattableString.Invariant(
                    $"The link \"{linkIds[link]}\" cannot have {module["count"].Number} modules of the capacity {size}."));
            }

            ref var count = ref counts[matches.MinBy(match => match.Item.Price).Index];
            count = (int)Math.Min((long)count + module["count"].Integer, int.MaxValue);
        }

        return counts;
    }

    private CapacityRoute ReadRoute(Field route)
    {
        var id = route["demand"].Text;
        var demand = demandOfId.TryGetValue(id, out var index) ? index : throw new WrongDesignException($"There is no demand \"{id}\".");
        var network = problem.Network;
        var node = problem.Demands[demand].Source;
        var arcs = new List<int>();
        foreach (var link in route["links"].Select(LinkOf))
        {
            arcs.Add(network.Tail(2 * link) == node ? 2 * link : (2 * link) + 1);
            node = network.Head(arcs[^1]);
        }

        return new CapacityRoute(demand, new Route(arcs), route["amount"].Number);
    }
}
