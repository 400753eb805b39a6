namespace BranchCut.Optical;

/// <summary>Plain reasons why a <see cref="CapacityProblem"/> has no design.</summary>
internal static class Obstacles
{
    /// <summary>A demand without an allowed path, or a small cut that cannot have enough capacity; null if there is neither.</summary>
    public static string? Find(CapacityProblem problem)
    {
        var plant = new Plant(problem, Reductions.Off);
        var network = problem.Network;
        var finder = new RouteFinder(network);
        foreach (var commodity in plant.Traffic.Commodities)
        {
            Deadline.Check();
            if (finder.Cheapest(commodity.Source, commodity.Target, plant.FreeCosts, commodity.Limits) is null)
            {
                var within = commodity.Limits == RouteLimits.None ? "" : " within its limits";
                return $"There is no path{within} from {network.Pair(commodity.Source, commodity.Target)} on links that can have capacity.";
            }
        }

        foreach (var set in plant.Links.Any(link => double.IsFinite(link.MostCapacity)) ? plant.Needs.Small : [])
        {
            var cut = plant.CutOf(set);
            var most = cut.Links.Sum(link => plant.Links[link].MostCapacity);
            if (set.Need > most * (1 + 1e-5))
            {
                var nodes = network.Nodes.Where(node => set.Cutset.Nodes.Contains(node.Index)).Select(node => $"\"{node.Name}\"");
                return FormattableString.Invariant(
                    $"The cut around {string.Join(", ", nodes)} must carry {set.Need:G10}, and its links can have {most:G10} at most.");
            }
        }

        return null;
    }
}
