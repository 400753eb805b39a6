namespace BranchCut.Optical;

/// <summary>
/// The rows that stand for the routing in a <see cref="MetricFormulation"/>, from the lengths m of a <see cref="RoutingLp"/>. Where the
/// traffic does not fit, the <see cref="MetricInequality"/> of m is violated. It is also tried with m rounded to small whole numbers,
/// which lets its need be rounded up (Avella, Mattia and Sassano, 2007). Where links have routing costs c, Benders's row is
/// routing cost ≥ Σ size · distance − Σ over links of max(0, m − c) · capacity.
/// </summary>
internal sealed class MetricRows(MetricFormulation formulation) : ISeparator, ILazyConstraint
{
    private static readonly int[] LongestLengths = [1, 2, 3, 4, 6];

    private readonly Plant plant = formulation.Plant;
    private long ownWork;

    private RoutingLp Lp => formulation.Routers.Current;

    public void Separate(SeparationContext context)
    {
        var values = context.Values.ToArray();
        var remembered = formulation.Routers.KnownCuts.Where(cut => cut.Slack(values) < -1e-3).ToList();
        remembered.ForEach(cut => context.Add(cut.ToRow()));
        context.Spend(formulation.Routers.KnownCuts.Count / 15);
        var isDue = context.Depth == 0 || ownWork < 0.3 * context.Work;
        if (isDue && remembered.Count == 0)
        {
            Violated(values).ForEach(row => context.Add(row));
        }

        // This also charges the work of the lazy checks, which have no context to spend it in.
        var work = Lp.TakeWork();
        ownWork += work;
        context.Spend(work);
    }

    public IEnumerable<Row> Check(Solution candidate)
    {
        var values = candidate.Values.ToArray();
        var purchases = plant.PurchasesAt(values);
        if (formulation.Routers.Find(purchases) is { } known && formulation.Covers(values, plant.RoutingCostOf(known.Routing)))
        {
            return [];
        }

        // Lengths on the links without capacity see a commodity however small it is.
        var closed = Array.ConvertAll(Lp.Lengths, _ => 0.0);
        for (var lane = 0; lane < closed.Length; lane++)
        {
            closed[lane] = purchases[lane / plant.LanesPerLink].Capacity > 0 ? 0 : 1;
        }

        var cuts = formulation.Routers.KnownCuts.Concat(MetricInequality.Of(plant, closed, Lp.Distances).Rounded(plant));
        var rows = cuts.Where(cut => cut.Slack(values) < -1e-3).Take(10).Select(cut => cut.ToRow()).ToList();
        rows = rows.Count > 0 ? rows : Violated(values);
        if (rows.Count == 0)
        {
            formulation.Routers.Remember(new Layout(purchases, plant.Clean(Lp.Routing(), purchases)));
        }

        return rows;
    }

    private List<Row> Violated(double[] values)
    {
        var capacities = Array.ConvertAll(plant.Links, link => link.CapacityAt(values));
        Lp.Solve(capacities);
        var rows = Lp.Fits ? [] : FeasibilityRows(values);
        if (!Lp.Fits && rows.Count == 0 && plant.HasRoutingCosts)
        {
            // The overflow was only cheaper than a detour.
            Lp.Solve(capacities, insists: true);
            rows = Lp.Fits ? [] : FeasibilityRows(values);
        }

        if (plant.HasRoutingCosts && CostRow(values) is { } row)
        {
            rows.Add(row);
        }

        return rows;
    }

    private List<Row> FeasibilityRows(double[] values)
    {
        var longest = Lp.Lengths.Max();
        var exact = MetricInequality.Of(plant, Array.ConvertAll(Lp.Lengths, length => length / longest), Lp.Distances);
        var cuts = new List<ModuleCut>();
        foreach (var scale in LongestLengths)
        {
            var whole = Array.ConvertAll(Lp.Lengths, length => Math.Round(scale * length / longest));
            cuts.AddRange(MetricInequality.Of(plant, whole, Lp.Distances).Rounded(plant));
            if (Lp.Lengths.Zip(whole).All(lane => Math.Abs((scale * lane.First / longest) - lane.Second) < 1e-6))
            {
                break;
            }
        }

        cuts.AddRange(cuts.Exists(cut => cut.Slack(values) < -1e-3) ? [] : exact.Rounded(plant));
        cuts = [.. cuts.Where(cut => cut.Slack(values) < -1e-3).OrderByDescending(cut => cut.Depth(values)).Take(3)];
        cuts.ForEach(formulation.Routers.Remember);

        // In the units of the LP's own rows, an overflow that it has seen is beyond the engine's tolerance too.
        if (cuts.Count == 0 && exact.OnModules(plant)?.Divided(0.05 * plant.Unit) is { } plain && plain.Slack(values) < -1e-6)
        {
            cuts.Add(plain);
        }

        return cuts.ConvertAll(cut => cut.ToRow());
    }

    private Row? CostRow(double[] values)
    {
        var lengths = Lp.Lengths;
        var prices = lengths.Chunk(plant.LanesPerLink).Zip(plant.Links, (lanes, link) => lanes.Sum() - link.Offer.RoutingCost).ToArray();
        int[] links = [.. Enumerable.Range(0, prices.Length).Where(link => prices[link] > 0)];
        var metric = new MetricInequality(links, Array.ConvertAll(links, link => prices[link]), Lp.Distances.Total(lengths));

        // No routing costs less than the cheapest paths, so a module can save no more than the rest.
        var saving = (metric with { Need = metric.Need - formulation.LeastRoutingCost }).OnModules(plant);
        if (saving is null || formulation.Covers(values, formulation.LeastRoutingCost - saving.Slack(values)))
        {
            return null;
        }

        return formulation.RoutingCostAtLeast(saving);
    }
}
