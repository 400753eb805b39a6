namespace BranchCut.Optical.Tests;

public class LinkModulesTests
{
    private const int Traffic = 40;

    public static TheoryData<int> Seeds => RandomNetworks.Seeds(20);

    [Fact]
    public void Under_a_limit_a_beaten_purchase_can_grow_into_the_only_one_that_fits()
    {
        // Two small modules are beaten by one large one, but only three small ones carry 21 within the limit.
        var offer = new LinkOffer([new CapacityModule(7, 5), new CapacityModule(20, 9)]) { MaxCapacity = 25 };

        Assert.Equal([3, 0], new LinkModules(offer, Traffic, 0, Reductions.On).Cheapest(21)?.Counts ?? []);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_listed_purchases_carry_every_load_as_cheaply_as_any(int seed)
    {
        var random = new Random(seed);
        for (var trial = 0; trial < 20; trial++)
        {
            var offer = new LinkOffer([.. Enumerable.Range(0, 3).Select(_ => new CapacityModule(random.Next(4, 25), random.Next(12)))])
            {
                IsOneOfList = random.Next(4) == 0,
                Installed = random.Next(2) * 3,
                MaxCapacity = random.Next(2) == 0 ? random.Next(3, 45) : double.PositiveInfinity,
            };
            var link = new LinkModules(offer, Traffic, 0, Reductions.On);
            var all = AllPurchases(offer).ToList();

            Assert.True(link.ListsEveryPurchase);
            for (var load = 0; load <= Traffic; load++)
            {
                var least = all.Where(purchase => purchase.Capacity >= load).Min(purchase => (double?)purchase.Cost);
                Assert.Equal(least, link.Cheapest(load)?.Cost);
            }
        }
    }

    private static IEnumerable<Purchase> AllPurchases(LinkOffer offer) =>
        from first in Enumerable.Range(0, 11)
        from second in Enumerable.Range(0, 11)
        from third in Enumerable.Range(0, 11)
        where !offer.IsOneOfList || first + second + third <= 1
        let counts = new[] { first, second, third }
        let capacity = offer.Installed + offer.Modules.Zip(counts, (module, count) => module.Size * count).Sum()
        where capacity <= offer.MaxCapacity
        select new Purchase(capacity, offer.Modules.Zip(counts, (module, count) => module.Price * count).Sum(), counts);
}
