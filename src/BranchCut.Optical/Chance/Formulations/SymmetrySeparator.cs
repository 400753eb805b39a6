namespace BranchCut.Optical;

/// <summary>
/// Of designs that mirror each other, keeps those in which a leading arc has the fewest wavelengths of its orbit; then the same
/// among the symmetries that fix that arc, and so on (Liberti and Ostrowski, 2014). For a follower b and every k,
/// Σ over j ≤ k of λ(leader, j) ≥ Σ over j ≤ k of λ(b, j). These rows keep an optimal design, but not every one.
/// </summary>
internal sealed class SymmetrySeparator(LevelFormulation formulation) : ISeparator
{
    private readonly List<ArcOrder> orders = Orders(formulation.Dimensioning.Problem);

    public void Separate(SeparationContext context)
    {
        foreach (var order in orders)
        {
            var leader = formulation.Levels[order.Leader].Options;
            var follower = formulation.Levels[order.Follower].Options;
            var violation = 0.0;
            for (var k = 0; k + 1 < Math.Min(leader.Length, follower.Length); k++)
            {
                var change = context[follower[k]] - context[leader[k]];
                violation += change;
                if (change > 0 && violation > 1e-2)
                {
                    context.Add(leader[..(k + 1)].Sum() >= follower[..(k + 1)].Sum());
                }
            }

            context.Spend(leader.Length / 50);
        }
    }

    public static List<ArcOrder> Orders(ChanceProblem problem)
    {
        var kinds = new Dictionary<string, int>();
        var kindOf = new Dictionary<long, int>();
        foreach (var pair in problem.Demands.Where(demand => demand.Value > 0).GroupBy(demand => Key(demand.Source, demand.Target)))
        {
            var traffic = string.Join(' ', pair.Select(demand => $"{demand.Value}:{demand.Load}:{demand.MaxHops}"));
            kinds.TryAdd(traffic, kinds.Count + 1);
            kindOf[pair.Key] = kinds[traffic];
        }

        var symmetries = Symmetries.Find(problem.Network, (source, target) => kindOf.GetValueOrDefault(Key(source, target)));
        symmetries.RemoveAll(image => image.Index().Any(arc => !AreAlike(problem, Network.LinkOf(arc.Index), Network.LinkOf(arc.Item))));
        var orders = new List<ArcOrder>();
        for (var leader = 0; leader < problem.Network.ArcCount; leader++)
        {
            foreach (var follower in symmetries.Select(image => image[leader]).Where(arc => arc != leader).Distinct())
            {
                orders.Add(new ArcOrder(leader, follower));
            }

            symmetries.RemoveAll(image => image[leader] != leader);
        }

        return orders;
    }

    private static bool AreAlike(ChanceProblem problem, int link, int other) =>
        problem.Links[link] == problem.Links[other]
        && (problem.Limits.MaxLength is null || problem.Network.Links[link].Length == problem.Network.Links[other].Length);

    private static long Key(int source, int target) => ((long)source << 32) | (uint)target;
}
