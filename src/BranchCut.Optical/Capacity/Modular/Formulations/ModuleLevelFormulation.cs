namespace BranchCut.Optical;

/// <summary>
/// The capacities alone, where each link also chooses one of its <see cref="LinkModules.Purchases"/> as its level. The
/// <see cref="LinkRelaxator"/> bounds the nodes. It suits networks of many links that get few modules each.
/// </summary>
internal sealed class ModuleLevelFormulation : MetricFormulation
{
    private const int MostLevels = 100;

    private readonly Levels[] levels;

    public ModuleLevelFormulation(Plant plant, Neighborhood? part)
        : base(plant, part)
    {
        levels = [.. plant.Links.Select((link, index) => new Levels(Model, link, index, Counts[index]))];
        var objective = Model.Objective;
        Solver.Relaxators.Add(
            "links", () => ReferenceEquals(Model.Objective, objective) ? new LinkRelaxator(Describe()) : new IdleRelaxator());
    }

    /// <summary>The levels leave out dominated purchases, which is a reduction. The relaxation loads one lane a link.</summary>
    public static bool Suits(Plant plant) =>
        plant is { Reductions: Reductions.On, LanesPerLink: 1, Traffic.Total: > 0 }
        && LinkModel.IsAffordable(plant.Network, plant.Traffic.Sizes.Length)
        && plant.Links.All(link => link.ListsEveryPurchase && link.Purchases.Length <= MostLevels);

    public override double[] Encode(Layout layout, Func<Column, Variable> addColumn)
    {
        Purchase AtLeastAsGood(LinkModules link, Purchase purchase) => link.Cheapest(purchase.Capacity) ?? link.Purchases[^1];
        Purchase[] purchases = [.. Plant.Links.Zip(layout.Purchases, AtLeastAsGood)];
        var point = base.Encode(layout with { Purchases = purchases }, addColumn);
        foreach (var (own, purchase) in levels.Zip(purchases))
        {
            point[own.OptionOf(Array.IndexOf(own.Purchases, purchase)).Index] = 1;
        }

        return point;
    }

    public override OwnFormulation Within(Neighborhood part) => new ModuleLevelFormulation(Plant, part);

    // The relaxation counts whole units. Sizes are rounded down to them and capacities up, which only lowers its bound.
    private LinkModel Describe()
    {
        var traffic = Plant.Traffic;
        var unit = Math.ScaleB(1, Math.ILogB(traffic.Total) - 21);
        Commodity[] commodities =
        [
            .. traffic.Commodities.Zip(traffic.Sizes, (commodity, size) => commodity with { Amount = (int)(size / unit) })
                .Where(commodity => commodity.Amount > 0),
        ];
        var amounts = new UnitAmounts(commodities);
        var ranking = new Ranking(commodities.Length);
        IArcSubproblem SubproblemOf(Levels own, LinkModules link)
        {
            var capacities = Array.ConvertAll(own.Purchases, level => (int)Math.Ceiling(Math.Min(level.Capacity, traffic.Total) / unit));
            var isShared = Plant.Problem.Sharing == LinkSharing.Together;
            var arc = new CountSubproblem(capacities, amounts, ranking);
            return new LinkSubproblem(arc, commodities.Length, unit * link.Offer.RoutingCost, isShared);
        }

        var dearest = Plant.Links.Sum(link => link.FixedCost + link.Purchases[^1].Cost + (link.Offer.RoutingCost * traffic.Total));
        var unitCost = unit * Plant.Links.Average(link => link.UnitPrice + link.Offer.RoutingCost);
        return new LinkModel(Plant.Network, commodities, levels, (_, _) => true, () => [.. levels.Zip(Plant.Links, SubproblemOf)])
        {
            IsByLink = true,
            UnitCost = _ => unitCost,
            CostToBeat = dearest,
            Ceiling = dearest * (1 + 1e-6),
            CostStep = Plant.MeanFirstCost,
            VariableCount = Model.Variables.Count,
        };
    }

    /// <summary>One link's choice among the purchases that the bounds of its counts allow.</summary>
    private sealed class Levels : ILevelVariables
    {
        private readonly Variable[] options;
        private readonly Variable[] counts;
        private readonly double fixedCost;

        public Levels(Model model, LinkModules link, int index, Variable[] counts)
        {
            this.counts = counts;
            fixedCost = link.FixedCost;
            bool IsAllowed(Purchase purchase) =>
                counts.Zip(purchase.Counts).All(m => m.Second >= m.First.Lower && m.Second <= m.First.Upper);
            Purchases = Array.FindAll(link.Purchases, IsAllowed);
            options = [.. Purchases.Select((_, level) => model.AddBinary($"level_{index}_{level}"))];
            Array.ForEach(options, option => option.Priority = 2);
            model.AddChoice(options, $"one_level_{index}");
            foreach (var (m, count) in counts.Index())
            {
                model.Add(count == Purchases.Zip(options).Sum(level => level.First.Counts[m] * level.Second), $"count_{index}_{m}");
            }
        }

        public Purchase[] Purchases { get; }

        public int Count => options.Length;

        public void ReadOpen(NodeContext context, OpenLevels open)
        {
            open.Clear();
            for (var level = 0; level < options.Length; level++)
            {
                if (context.Upper[options[level].Index] > 0)
                {
                    open.Add(level, fixedCost + Purchases[level].Cost);
                }
            }
        }

        public bool Exclude(RelaxationContext context, int level) => context.Restrict(options[level], 0, 0);

        public Variable OptionOf(int level) => options[level];

        public void Write(ReadOnlySpan<float> weights, Span<double> point)
        {
            for (var m = 0; m < counts.Length; m++)
            {
                point[counts[m].Index] = 0;
                for (var level = 0; level < options.Length; level++)
                {
                    point[counts[m].Index] += weights[level] * Purchases[level].Counts[m];
                }
            }

            for (var level = 0; level < options.Length; level++)
            {
                point[options[level].Index] = weights[level];
            }
        }
    }
}
