namespace BranchCut.Optical.Tests;

public class BestFitTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(2)]
    public void CompletingADesignKeepsItAndServesAllAcrossManyWords(int? paths)
    {
        var random = new Random(1);
        var network = RandomNetworks.Ring(random, 6, 2);
        var problem = new RwaProblem(network, RandomNetworks.Demands(random, network, 12, () => random.Next(40, 90)), paths: paths);
        var space = new RouteSpace(problem, paths);
        var part = Placement.KeepFullest(BestFit.Design(space, out _), 70);
        var whole = BestFit.Complete(space, part, out _);
        var design = new RwaDesign(
            whole.ConvertAll(placed => new RwaLightpath(space.Commodities[placed.Commodity].Demand, placed.Route, placed.Wavelength)));
        Assert.Equal(part, whole.Take(part.Count));
        Assert.InRange(RwaVerifier.Verify(problem, design).RequireValid(), 71, problem.Lightpaths);
    }
}
