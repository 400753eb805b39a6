namespace BranchCut.Optical.Tests;

/// <summary>Both families follow from the cutsets alone, so they must keep the cheapest fibers that meet every cutset.</summary>
public class ConnectivitySeparatorTests
{
    private const int MostFibers = 2;

    [Theory]
    [InlineData("connectivity")]
    [InlineData("zero-half")]
    public void No_cut_removes_the_cheapest_fibers_that_meet_all_cutsets(string name)
    {
        var found = 0L;
        for (var seed = 0; seed < 120; seed++)
        {
            var random = new Random(seed);
            var network = RandomNetworks.Ring(random, nodes: random.Next(5, 7), chords: random.Next(1, 3));
            var demands = RandomNetworks.Demands(random, network, random.Next(2, 25), () => random.Next(1, 4));
            var commodities = Commodity.Of(demands, RouteLimits.None);
            var wavelengths = random.Next(1, 4) * (1 + (demands.Count / 3));
            double[] prices = [.. network.Links.Select(_ => (double)random.Next(5, 10))];
            var cuts = AllCuts(network, commodities, wavelengths);

            var model = new Model();
            Variable[] fibers = [.. network.Links.Select(_ => model.AddInteger(null, 0, MostFibers))];
            cuts.ForEach(cut => model.Add(cut.Ducts.Sum(link => fibers[link]) >= cut.Fibers));
            model.Minimize(fibers.Zip(prices).Sum(link => link.Second * link.First));
            var solver = new Solver(model);
            var traffic = ConnectivitySeparator.TrafficOf(network, commodities, c => (double)commodities[c].Amount / wavelengths);
            var matrix = new TrafficMatrix(network, commodities);
            var needs = new CutsetNeeds(network, fibers.ByArc(), cutset => (double)matrix.Crossing(cutset.Nodes) / wavelengths);
            solver.Separators.Add("connectivity", () => new ConnectivitySeparator(network, fibers, traffic));
            solver.Separators.Add("zero-half", () => ZeroHalfSeparator.Over(needs));

            var result = solver.Solve(Runs.Exact(heuristics: false).Options with { Separators = [name] });

            Assert.Equal(Cheapest(cuts, prices), result.Objective);
            found += result.Statistics.Plugins.Single(plugin => plugin.Name == name).Found;
        }

        Assert.InRange(found, 20, long.MaxValue);
    }

    [Fact]
    public void A_tree_is_ruled_out_at_the_root_where_every_two_nodes_need_two_fibers()
    {
        // In a prism no node has five links, and any tree but a star has a link with two nodes or more on each side.
        var prism = Network.Of(
            "prism", ("A", "B"), ("B", "C"), ("C", "A"), ("D", "E"), ("E", "F"), ("F", "D"), ("A", "D"), ("B", "E"), ("C", "F"));
        var problem = new ConflictProblem(prism, Demands.AllPairs(prism), wavelengths: 12, ConflictConstraints.None);
        double RootBound(params string[] separators) => ConflictSolver.CreateSolver(problem)
            .Solve(Runs.Exact(heuristics: false).Options with { Separators = separators }).Statistics.RootBound!.Value;
        var optimum = Runs.PeerOptimum(ConflictSolver.CreateSolver(problem, "paper").Model)!.Value;
        Assert.InRange(RootBound("cutset", "connectivity"), 5.01, optimum);
    }

    private static List<CutDemand> AllCuts(Network network, List<Commodity> commodities, int wavelengths)
    {
        CutDemand Of(int mask)
        {
            bool Separates(int first, int second) => (((mask >> first) ^ (mask >> second)) & 1) == 1;
            var crossing = commodities.Where(own => Separates(own.Source, own.Target)).Sum(own => own.Amount);
            int[] links = [.. network.Links.Where(link => Separates(link.Source, link.Target)).Select(link => link.Index)];
            return new CutDemand(links, (crossing + wavelengths - 1) / wavelengths, 0);
        }

        return [.. Enumerable.Range(1, (1 << (network.Nodes.Count - 1)) - 1).Select(Of)];
    }

    private static double? Cheapest(List<CutDemand> cuts, double[] prices)
    {
        double? least = null;
        var fibers = new int[prices.Length];
        for (var code = 0; code < Math.Pow(MostFibers + 1, fibers.Length); code++)
        {
            for (int link = 0, rest = code; link < fibers.Length; link++, rest /= MostFibers + 1)
            {
                fibers[link] = rest % (MostFibers + 1);
            }

            var cost = fibers.Zip(prices, (count, price) => count * price).Sum();
            if ((least is null || cost < least) && cuts.TrueForAll(cut => cut.Ducts.Sum(link => fibers[link]) >= cut.Fibers))
            {
                least = cost;
            }
        }

        return least;
    }
}
