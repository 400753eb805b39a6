namespace BranchCut.Optical;

/// <summary>
/// The cost if capacity were sold in any amount, at each link's lowest price for a unit. Every demand then takes its cheapest path, so
/// this bound needs no LP. On a large network, cuts on the capacities take many rounds to reach it.
/// </summary>
internal static class FractionalBound
{
    // A design may overload a link by the solver's tolerance.
    private const double Margin = 1e-6;

    public static double Of(Plant plant)
    {
        // Where each direction must fit, a link's load is that of the fuller one, and so at least their mean.
        var lanes = plant.LanesPerLink;
        double[] lengths = [.. plant.Links.SelectMany(link => Enumerable.Repeat(PriceOfLoad(link.Offer) / lanes, lanes))];
        var traffic = new Distances(plant).Total(lengths);
        var fixedCost = plant.Links.Sum(link => link.FixedCost);
        return (1 - Margin) * (fixedCost + traffic);
    }

    // Installed capacity may carry the load for nothing.
    private static double PriceOfLoad(LinkOffer offer)
    {
        var capacity = offer.Installed > 0 ? 0 : offer.Modules.Select(module => module.Price / module.Size).DefaultIfEmpty().Min();
        return capacity + offer.RoutingCost;
    }
}
