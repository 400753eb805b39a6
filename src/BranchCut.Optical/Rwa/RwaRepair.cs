namespace BranchCut.Optical;

/// <summary>Keeps the earlier lightpaths that are still wanted and allowed, on their wavelengths, and adds the others greedily.</summary>
internal sealed class RwaRepair(RwaProblem problem, RouteSpace space)
    : Repair<List<Placement>>(new RwaDescription(), problem.Network, problem.Demands)
{
    protected override List<Placement>? Mend(StoredDesign earlier)
    {
        var commodityOf = space.Commodities.Index().ToDictionary(own => own.Item.Demand, own => own.Index);
        int[] wanted = [.. space.Commodities.Select(commodity => commodity.Amount)];
        var taken = new HashSet<long>();
        var kept = new List<Placement>();
        foreach (var route in KeptRoutes.Usable(space.Commodities, earlier, space.Candidates, _ => true))
        {
            var commodity = commodityOf[route.Demand];
            if (route.Wavelength is not { } wavelength || wanted[commodity] == 0)
            {
                continue;
            }

            // A file that was edited may put two lightpaths in one place.
            var channels = Array.ConvertAll(route.Path!.Arcs.ToArray(), arc => ((long)wavelength * space.Network.ArcCount) + arc);
            if (!channels.Any(taken.Contains))
            {
                taken.UnionWith(channels);
                wanted[commodity]--;
                kept.Add(new Placement(commodity, route.Path, wavelength));
            }
        }

        return space.Wavelengths is { } given
            ? BestFit.Fill(space, kept, Math.Min(given, space.Lightpaths))
            : BestFit.Complete(space, Placement.KeepFullest(kept, int.MaxValue), out _);
    }

    protected override IEnumerable<StoredRoute> RoutesOf(List<Placement> design) =>
        design.Select(placed => new StoredRoute(space.Commodities[placed.Commodity].Demand, RouteRole.Working, placed.Route, 1));
}
