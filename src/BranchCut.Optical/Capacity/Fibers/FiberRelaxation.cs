namespace BranchCut.Optical;

/// <summary>
/// Sets up the <see cref="LinkRelaxator"/> for a <see cref="FiberNetwork"/>. A commodity sends a unit of flow for each of its paths, and
/// puts at most its amount on one duct.
/// </summary>
internal sealed class FiberRelaxation
{
    private const int MostLevels = 400;

    private readonly FiberNetwork network;
    private readonly FiberLevels[] levels;

    // Where both directions share a duct, a demand and its reverse are one commodity, which halves the work.
    private readonly List<Commodity> commodities;

    private FiberRelaxation(FiberNetwork network, Variable[] fibers)
    {
        this.network = network;
        levels = [.. fibers.Select((count, duct) => new FiberLevels(count, network.Prices[duct], (int)network.MostFibers(duct)))];
        commodities = network.IsByLink ? Merged(network.Commodities) : [.. network.Commodities];
    }

    /// <summary>Adds the relaxator <c>links</c>. The objective must be the price of the fibers beyond their lower bounds.</summary>
    /// <param name="solver">The solver, with its objective and its pricers.</param>
    /// <param name="network">The problem.</param>
    /// <param name="fibers">By duct.</param>
    /// <param name="isDefault">Whether it is on by default.</param>
    public static void AddTo(Solver solver, FiberNetwork network, Variable[] fibers, bool isDefault)
    {
        var asBuilt = new ModelSnapshot(solver);
        IRelaxator Create() => asBuilt.FindChange() != ModelChange.Costs && IsAffordable(network)
            ? new LinkRelaxator(new FiberRelaxation(network, fibers).Describe(solver.Model.Variables.Count))
            : new IdleRelaxator();
        solver.Relaxators.Add("links", Create, isDefault);
    }

    private static bool IsAffordable(FiberNetwork network) =>
        LinkModel.IsAffordable(network.Network, network.Commodities.Count)
        && Enumerable.Range(0, network.Ducts).All(duct => network.MostFibers(duct) < MostLevels);

    private static List<Commodity> Merged(IEnumerable<Commodity> all) =>
    [
        .. all.GroupBy(own => new { Low = Math.Min(own.Source, own.Target), High = Math.Max(own.Source, own.Target), own.Limits })
            .Select(pair => pair.First() with { Amount = pair.Sum(own => own.Amount) }),
    ];

    private LinkModel Describe(int variableCount)
    {
        var distances = new NodeDistances(network.Network);
        var typicalPrice = Tariff.ScaleOf(network.Prices);
        List<Commodity> flows = commodities.ConvertAll(own => own with { Amount = network.PathsPerUnit * own.Amount });
        return new LinkModel(network.Network, flows, levels, (c, arc) => MayUse(commodities[c], arc, distances), CreateSubproblems)
        {
            IsByLink = network.IsByLink,
            UnitCost = _ => typicalPrice / network.Wavelengths,
            CostToBeat = network.Prices.Sum() * (1 + network.MeanFibers()),
            CostStep = typicalPrice,
            VariableCount = variableCount,
        };
    }

    private bool MayUse(Commodity commodity, int arc, NodeDistances distances) => network.IsByLink
        ? distances.MayPass(commodity, arc) || distances.MayPass(commodity, Network.Reverse(arc))
        : network.Network.Head(arc) != commodity.Source && network.Network.Tail(arc) != commodity.Target
            && distances.MayPass(commodity, arc);

    private IArcSubproblem[] CreateSubproblems()
    {
        var amounts = new UnitAmounts(commodities);
        var ranking = new Ranking(commodities.Count);
        IArcSubproblem Create(FiberLevels duct)
        {
            int[] capacities = [.. Enumerable.Range(0, duct.Count).Select(level => level * network.Wavelengths)];
            var arc = new CountSubproblem(capacities, amounts, ranking);
            return network.IsByLink ? new LinkSubproblem(arc, commodities.Count, routingCost: 0, isShared: true) : arc;
        }

        return Array.ConvertAll(levels, Create);
    }
}
