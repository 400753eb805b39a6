namespace BranchCut;

/// <summary>Deals a search's open nodes out to parts, and joins what has become of the parts.</summary>
internal static class TreeParts
{
    public static List<SavedSearch> Split(SavedSearch whole, int most)
    {
        if (whole.Part is not null)
        {
            throw new SolverInputException("a part of a tree must be merged with the others before it is split again");
        }

        // A node with a low bound has much work ahead. Dealing back and forth gives each part its share of those.
        var count = Math.Clamp(whole.Open.Length, 1, most);
        int PartOf(int rank) => rank / count % 2 == 0 ? rank % count : count - 1 - (rank % count);
        var hands = whole.Open.OrderBy(node => node.Bound).Index().ToLookup(dealt => PartOf(dealt.Index), dealt => dealt.Item);
        var split = Guid.NewGuid().ToString("N");
        SavedSearch Part(int index)
        {
            var copier = new SearchCopier(whole);
            hands[index].ToList().ForEach(copier.Add);
            var elsewhere = hands.Where(hand => hand.Key != index).Select(hand => hand.First().Bound).Append(double.PositiveInfinity).Min();
            var part = copier.Finish() with { Part = new SavedPart(split, index, count, elsewhere) };
            return index == 0 ? part : part with { Nodes = 0, Work = 0 };
        }

        return [.. Enumerable.Range(0, count).Select(Part)];
    }

    /// <summary>What each part has proved rests on its own solution, so it holds all the more beside the best one.</summary>
    public static SavedSearch Merge(List<SavedSearch> parts)
    {
        RequireComplete(parts);
        var copier = new SearchCopier(parts.MaxBy(part => part.Open.Length)!);
        var solutions = new List<SavedSolution>();
        var pseudocosts = new List<SavedRate>();
        foreach (var part in parts)
        {
            copier.ReadFrom(part);
            Array.ForEach(part.Open, copier.Add);
            solutions.AddRange(part.Solution is { } solution ? [copier.Copy(solution)] : []);
            pseudocosts.AddRange(part.Pseudocosts.Select(copier.Copy));
        }

        return copier.Finish() with
        {
            Part = null,
            Solution = solutions.MinBy(solution => solution.Value),
            Discarded = parts.Min(part => part.Discarded),
            Gap = parts.Max(part => part.Gap),
            Pseudocosts = BestKnown(pseudocosts),
            SpreadRates = BestKnown(parts.SelectMany(part => part.SpreadRates)),
            Nodes = parts.Sum(part => part.Nodes),
            Work = parts.Sum(part => part.Work),
        };
    }

    // All parts began with the same records, so a sum would count those many times.
    private static SavedRate[] BestKnown(IEnumerable<SavedRate> rates) =>
        [.. rates.GroupBy(rate => new { rate.Index, rate.IsUp }).Select(alike => alike.MaxBy(rate => rate.Count)!)];

    // A missing part would pass for one that is proved.
    private static void RequireComplete(List<SavedSearch> parts)
    {
        var isComplete = parts is [{ Part: { } first }, ..]
            && parts.TrueForAll(part => part.Part?.Split == first.Split)
            && parts.Select(part => part.Part!.Index).Order().SequenceEqual(Enumerable.Range(0, first.Count));
        if (!isComplete)
        {
            throw new SolverInputException("merging needs each part of one split exactly once");
        }
    }
}
