namespace BranchCut.Optical.Tests;

/// <summary>Small seeded capacity problems that use every term of an offer.</summary>
internal static class RandomLoading
{
    public static CapacityProblem Draw(
        int seed, LinkSharing sharing, bool isOneOfList, bool hasSetups, bool isSinglePath, bool hasHopLimits)
    {
        var random = new Random(seed);
        var network = RandomNetworks.Ring(random, random.Next(4, 7), random.Next(2, 6));
        var demands = RandomNetworks.Demands(random, network, random.Next(3, 8), () => random.Next(1, 90) / (seed % 3 == 0 ? 10m : 5m));
        var hasRoutingCosts = random.Next(3) == 0;
        var sizes = new double[][] { [10], [4, 16], [7, 20, 45], [5, 10, 15, 20, 25, 30, 35, 40], [2.5, 60] }[random.Next(5)];
        LinkOffer OfferOf(Link link)
        {
            var price = random.Next(2, 12);
            var discount = sizes.Length > 3 ? 1 : 0.7;
            var installed = random.Next(6) == 0 ? random.Next(1, 12) : 0;
            return new LinkOffer([.. sizes.Select(size => new CapacityModule(size, Math.Round(price * Math.Pow(size, discount))))])
            {
                IsOneOfList = isOneOfList,
                Installed = installed,
                InstalledCost = installed,
                MaxCapacity = random.Next(8) == 0 ? installed + random.Next(25) : double.PositiveInfinity,
                SetupCost = hasSetups ? random.Next(40) : 0,
                RoutingCost = hasRoutingCosts ? random.Next(8) / 4.0 : 0,
            };
        }

        return new CapacityProblem("random", network, demands, [.. network.Links.Select(OfferOf)], sharing)
        {
            IsSinglePath = isSinglePath,
            Limits = [.. demands.Select(_ => hasHopLimits ? new RouteLimits { MaxHops = random.Next(2, 5) } : RouteLimits.None)],
        };
    }
}
