using BranchCut.Experiments.Documents;
using static System.FormattableString;

namespace BranchCut.Experiments.Reports;

/// <summary>A design's demands with their routes: on the map, and as a table.</summary>
internal static class DemandViews
{
    public static NetworkMap Map(StoredDesign design, bool isRejected)
    {
        int On(int arc) => design.Capacities[design.LaneOf(arc)];
        var capacities = design.Network.Links.Select(link => new LinkCapacity(On(2 * link.Index), On((2 * link.Index) + 1)));
        var routes = design.Routes.ToLookup(route => route.Demand);
        var unit = design.Terms.CapacityUnit + (design.Terms.IsDirected ? " in each direction" : " on each link");
        return new NetworkMap(design.Network, [.. capacities], unit, isRejected)
        {
            Demands = [.. design.Demands.Select((demand, index) => Show(design, demand, routes[index]))],
        };
    }

    public static Sheet Table(StoredDesign design)
    {
        var routes = design.Routes.ToLookup(route => route.Demand);
        var hasBlocked = design.Routes.Any(route => route.Role == RouteRole.Blocked);
        IReadOnlyList<Cell> Row(Demand demand, int index)
        {
            var working = routes[index].Where(route => route.Role == RouteRole.Working).ToList();
            var blocked = routes[index].Where(route => route.Role == RouteRole.Blocked).Sum(route => route.Amount);
            Cell[] last = hasBlocked ? [Cell.Of(blocked) with { Tone = blocked > 0 ? Tone.Bad : Tone.Plain }] : [];
            return
            [
                design.Network.NameOf(demand.Source),
                design.Network.NameOf(demand.Target),
                Amounts.Of((double)demand.Value),
                Cell.Of(working.DistinctBy(route => route.Path).Count()),
                Cell.Of(working.Sum(route => route.Amount * route.Path!.Hops) / working.Sum(route => route.Amount), 2),
                .. last,
            ];
        }

        string[] headings = ["Source", "Target", $"Value ({design.Terms.Traffic}s)", "Working paths", "Mean hops", "Blocked"];
        return new Sheet("demands", "Demands", hasBlocked ? headings : headings[..^1], [.. design.Demands.Select(Row)]);
    }

    private static DemandRoutes Show(StoredDesign design, Demand demand, IEnumerable<StoredRoute> routes)
    {
        var value = (double)demand.Value;
        var isProtected = routes.Any(route => route.Role == RouteRole.Backup);
        string Counted(double amount) => $"{Amounts.Of(amount).Text} {design.Terms.Traffic}{(amount == 1 ? "" : "s")}";
        ShownRoute Merge(StoredRoute first, List<StoredRoute> alike)
        {
            var amount = alike.Sum(route => route.Amount);
            var share = value > 0 ? Math.Clamp(amount / value, 0, 1) : 1;
            var wavelengths = alike.Select(route => route.Wavelength).OfType<int>().Distinct().Order().ToList();
            var caption = (isProtected || first.Role == RouteRole.Blocked ? $"{first.Role}: " : "")
                + Counted(amount)
                + (share < 1 - 1e-9 ? Invariant($" ({100 * share:0.#}%)") : "")
                + (wavelengths.Count == 0 ? "" : $" on wavelength{(wavelengths.Count > 1 ? "s" : "")} {string.Join(", ", wavelengths)}");
            return new ShownRoute(first.Role, first.Path, share, caption);
        }

        var merged = routes.GroupBy(route => route with { Amount = 0, Wavelength = null }, (key, alike) => Merge(key, [.. alike])).ToList();
        var warning = merged.Exists(route => route.Role == RouteRole.Blocked) ? ", with blocking" : "";
        var label = $"{design.Network.NameOf(demand.Source)} → {design.Network.NameOf(demand.Target)}: {Counted(value)}{warning}";
        return new DemandRoutes(label, demand.Source, demand.Target, [.. merged.OrderBy(route => route.Role)]);
    }
}
