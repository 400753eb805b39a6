namespace BranchCut.Optical;

/// <summary>Poses network loading for some fixed traffic, at the prices of a robust problem.</summary>
internal static class LoadingProxy
{
    private const double MostFibers = 1e6;
    private const double MostPrice = 1e12;

    /// <summary>Null where the numbers are beyond what a <see cref="CapacityProblem"/> takes.</summary>
    public static Plant? Of(Provisioning provisioning, IReadOnlyList<Demand> demands, IEnumerable<RouteLimits> limits)
    {
        var fibers = provisioning.Fibers;

        // Channels are so small that they count as a cost of routing.
        LinkOffer OfferOf(Link link) => new([new CapacityModule(fibers.Size, fibers.Prices[link.Index])])
        {
            Installed = fibers.Size * fibers.Terms.Installed(link.Index),
            MaxCapacity = fibers.Size * fibers.Terms.Most(link.Index),
            RoutingCost = provisioning.LoadPrice + (provisioning.Channels.Prices[link.Index] / provisioning.Channels.Size),
        };
        List<LinkOffer> offers = [.. provisioning.Network.Links.Select(OfferOf)];
        var largest = offers.Select(offer => Math.Max(offer.Installed, offer.RoutingCost)).Concat(fibers.Prices).Append(fibers.Size).Max();
        if (largest > MostPrice || demands.Sum(demand => (double)demand.Value) > MostFibers * fibers.Size)
        {
            return null;
        }

        var problem = new CapacityProblem("proxy", provisioning.Network, demands, offers, LinkSharing.Together) { Limits = [.. limits] };
        return new Plant(problem, Reductions.On);
    }
}
