namespace BranchCut.Optical;

/// <summary>
/// Hands the potentials to an LP, which then starts at the relaxation's bound. Each arc gets the row
/// Σ over commodities of max(0, g) · flow ≤ Σ over levels of (the most that the level can earn) · option,
/// and each commodity its cheapest path when max(0, g) is the price of an arc.
/// </summary>
internal static class PotentialCuts
{
    // Leaving a commodity out only weakens a row, and keeps tiny coefficients from the LP.
    private const double LeastShare = 1e-4;

    public static void GiveToLp(RelaxationContext context, LinkModel model, LinkRelaxation relaxation, ReadOnlySpan<float> multipliers)
    {
        relaxation.Prove(multipliers);
        var prices = model.Commodities.Select(_ => new double[model.Network.ArcCount]).ToArray();
        for (var arc = 0; arc < model.Network.ArcCount; arc++)
        {
            var earnings = relaxation.ExactEarnings(multipliers, arc);
            for (var c = 0; c < prices.Length; c++)
            {
                prices[c][arc] = model.MayUse(c, arc) ? Math.Max(0, earnings[c]) : double.PositiveInfinity;
            }

            var least = LeastShare * earnings.Max();
            int[] earning = [.. Enumerable.Range(0, prices.Length).Where(c => earnings[c] > Math.Max(0, least))];
            var levels = relaxation.OpenLevelsOf(arc).Levels.Take(relaxation.OpenLevelsOf(arc).Count);
            var limits = levels.Select((level, k) => new Term(model.Options[arc][level], -relaxation.MostEarned(arc, k)));
            context.AddCut(model.Flows!.AtMost(new ArcUse(arc, earning, Array.ConvertAll(earning, c => earnings[c])), [.. limits], 0));
        }

        if (model.Flows is PathFlows { IsPriced: true } paths)
        {
            var finder = new RouteFinder(model.Network);
            foreach (var (c, commodity) in model.Commodities.Index())
            {
                if (finder.Cheapest(commodity.Source, commodity.Target, prices[c], commodity.Limits) is { } route)
                {
                    context.AddColumn(paths.ColumnOf(new PathKey(c, route)));
                }
            }
        }

        context.Spend(prices.Length * model.Network.ArcCount / 20);
    }
}
