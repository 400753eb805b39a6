using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>Link terms and route limits in a result file. A file without them has none.</summary>
internal static class PlanningJson
{
    /// <summary>Adds the terms to the links of an instance from <see cref="InstanceJson"/>.</summary>
    public static JsonObject With(this JsonObject instance, LinkTerms terms)
    {
        foreach (var (index, link) in instance["links"]!.AsArray().Index())
        {
            link!.AsObject().With("installed", terms[index].Installed).With("max", terms[index].Max).With("cost", terms[index].Price);
        }

        return instance;
    }

    public static JsonObject With(this JsonObject instance, RouteLimits limits) =>
        instance.With("maxHops", limits.MaxHops).With("maxLength", limits.MaxLength);

    /// <summary>Splits the capacity of a design's link, if anything is installed in the network.</summary>
    public static JsonObject WithPurchase(this JsonObject json, LinkTerms terms, int link, int capacity) =>
        terms.HasInstalled ? json.With("installed", terms.Installed(link)).With("bought", capacity - terms.Installed(link)) : json;

    /// <summary>Checks what <see cref="WithPurchase"/> has written.</summary>
    public static void CheckPurchases(this Claims claims, DesignJson json, Field links, LinkTerms terms, Func<int, int> capacityOfArc)
    {
        claims.CheckLinks(json, links, "installed", arc => terms.Installed(Network.LinkOf(arc)));
        claims.CheckLinks(json, links, "bought", arc => capacityOfArc(arc) - terms.Installed(Network.LinkOf(arc)));
    }

    public static LinkTerms ReadTerms(Field instance) => new(instance["links"].Select(link =>
    {
        var term = new LinkTerm
        {
            Installed = link["installed"].OptionalInteger,
            Max = link["max"].OptionalInteger,
            Price = link["cost"].OptionalNumber,
        };
        return term.FindFault() is { } fault ? throw link.Bad(fault) : term;
    }));

    public static RouteLimits ReadLimits(Field instance) =>
        new() { MaxHops = instance["maxHops"].OptionalInteger, MaxLength = instance["maxLength"].OptionalNumber };
}
