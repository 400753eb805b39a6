namespace BranchCut.Optical;

/// <summary>Sets up the <see cref="LinkRelaxator"/> for a <see cref="LevelFormulation"/>. All threads share its tables.</summary>
internal sealed class ChanceRelaxation
{
    private readonly LevelFormulation formulation;
    private readonly Lazy<Func<IArcSubproblem[]>> subproblems;
    private readonly Lazy<List<ArcOrder>> orders;

    private ChanceRelaxation(LevelFormulation formulation, Func<Func<IArcSubproblem[]>> prepare)
    {
        this.formulation = formulation;
        subproblems = new Lazy<Func<IArcSubproblem[]>>(prepare);
        orders = new Lazy<List<ArcOrder>>(() => SymmetrySeparator.Orders(formulation.Dimensioning.Problem));
    }

    /// <summary>Null where the problem is too large, or where no subproblem is known that bounds an arc well.</summary>
    public static ChanceRelaxation? For(LevelFormulation formulation)
    {
        var dimensioning = formulation.Dimensioning;
        if (!LinkModel.IsAffordable(dimensioning.Network, dimensioning.Commodities.Count))
        {
            return null;
        }

        if (dimensioning is BinomialDimensioning)
        {
            return new ChanceRelaxation(formulation, () => ByCount(formulation));
        }

        int[][] users = [.. formulation.Levels.Select((_, arc) => formulation.UsersOf(arc))];
        if (dimensioning is ITabulated tabulated && NeedTable.IsAffordable(tabulated, users))
        {
            return new ChanceRelaxation(formulation, () => ByTable(tabulated, users));
        }

        return dimensioning is PoissonBinomialDimensioning ? new ChanceRelaxation(formulation, () => ByWeight(formulation)) : null;
    }

    /// <param name="asBuilt">The model before a user could add to it.</param>
    public IRelaxator CreateRelaxator(ModelSnapshot asBuilt)
    {
        var breaksSymmetry = formulation.BreaksSymmetry && formulation.Solver.Separators.Defaults.Contains("symmetry");
        var change = asBuilt.FindChange();
        if (change == ModelChange.Costs)
        {
            return new IdleRelaxator();
        }

        // Without an incumbent, only a ceiling lets the bound show that a node is empty. A user's rows may ask for more than it.
        var hasCeiling = change < ModelChange.Rows && formulation.Dimensioning.Problem.Links.HasMax;
        var ceiling = hasCeiling ? formulation.Levels.Sum(arc => arc.MostCost) * (1 + 1e-9) : double.PositiveInfinity;
        return new LinkRelaxator(CreateModel(breaksSymmetry) with { Ceiling = ceiling });
    }

    public LinkModel CreateModel(bool breaksSymmetry)
    {
        var dimensioning = formulation.Dimensioning;
        var network = dimensioning.Network;
        var finder = new PathFinder(network);
        var shortest = dimensioning.Commodities
            .Select((commodity, c) => new PathFlow(c, finder.FewestHops(commodity.Source, commodity.Target) ?? new([]), commodity.Amount))
            .ToList();
        var cost = dimensioning.Problem.CostOf(dimensioning.Wavelengths(shortest));

        // A connection's part in the need grows with its load, though less than in proportion.
        double SizeOf(int commodity) => 0.1 + dimensioning.LoadOf(commodity);
        var meanCost = cost / Math.Max(0.1, shortest.Sum(path => SizeOf(path.Commodity) * path.Amount * path.Route.Hops));
        return new LinkModel(network, dimensioning.Commodities, formulation.Levels, formulation.Flows.MayUse, subproblems.Value)
        {
            UnitCost = commodity => 0.85 * meanCost * SizeOf(commodity),
            CostToBeat = cost,
            CostStep = Tariff.ScaleOf(dimensioning.Problem.Prices),
            VariableCount = formulation.Solver.Model.Variables.Count,
            Flows = formulation.Flows,
            Options = [.. formulation.Levels.Select(levels => levels.Options)],
            TakeFlows = flows => formulation.RelaxedFlows = flows,
            Orders = breaksSymmetry ? orders : null,
        };
    }

    private static Func<IArcSubproblem[]> ByCount(LevelFormulation formulation)
    {
        var commodities = formulation.Dimensioning.Commodities;
        return () =>
        {
            var amounts = new UnitAmounts(commodities);
            var ranking = new Ranking(commodities.Count);
            return [.. formulation.Levels.Select(levels => new CountSubproblem(levels.Capacities, amounts, ranking))];
        };
    }

    private static Func<IArcSubproblem[]> ByTable(ITabulated dimensioning, int[][] users)
    {
        var tables = Array.ConvertAll(users, connections => new NeedTable(dimensioning, connections));
        return () => [.. tables.Select(table => new TableSubproblem(table))];
    }

    private static Func<IArcSubproblem[]> ByWeight(LevelFormulation formulation)
    {
        var dimensioning = formulation.Dimensioning;
        double[] loads = [.. dimensioning.Commodities.Select((_, c) => dimensioning.LoadOf(c))];
        var alpha = (double)dimensioning.Problem.Alpha;
        int RankOf(int level) => formulation.Levels.Max(arc => arc.Capacities[Math.Min(level, arc.Count - 1)]);
        var levels = Enumerable.Range(0, formulation.Levels.Max(arc => arc.Count));
        WeightLimit[] limits = [.. levels.Select(level => WeightLimit.Find(loads, alpha, level, RankOf(level)))];
        return () =>
        {
            var ranking = new Ranking(loads.Length);
            return [.. formulation.Levels.Select(_ => new WeightSubproblem(limits, ranking))];
        };
    }
}
