namespace BranchCut.Optical;

/// <summary>Finds the <see cref="Bottleneck"/> of a problem whose links may hold only so much.</summary>
/// <param name="network">The network.</param>
/// <param name="terms">The terms.</param>
/// <param name="isDirected">Whether capacity is bought per direction.</param>
/// <param name="unit">What the terms count, in the singular.</param>
internal sealed class Bottlenecks(Network network, LinkTerms terms, bool isDirected, string unit)
{
    /// <summary>The most connected node sets to list.</summary>
    public int EnumerationLimit { get; init; } = 4000;

    /// <summary>Of the small cuts, the one that falls shortest, if any does. It proves that there is no design.</summary>
    /// <param name="needOf">The least total capacity on the arcs that leave a set.</param>
    public Bottleneck? FindCut(Func<Cutset, double> needOf)
    {
        if (!terms.HasMax)
        {
            return null;
        }

        double Most(Cutset cutset) => cutset.Arcs.Sum(arc => terms.Most(Network.LinkOf(arc)));
        var needs = new CutsetNeeds(network, isDirected, cutset => double.IsFinite(Most(cutset)) ? needOf(cutset) : 0)
        {
            EnumerationLimit = EnumerationLimit,
        };
        if (needs.Small.Where(set => set.Units > Most(set.Cutset)).MaxBy(set => set.Units - Most(set.Cutset)) is not { } worst)
        {
            return null;
        }

        ShortLink[] links = [.. worst.Cutset.Arcs.Select(arc => new ShortLink(arc, terms[Network.LinkOf(arc)].Max!.Value))];
        return new Bottleneck(network, unit, links, (int)worst.Units) { Around = worst.Cutset.Nodes };
    }

    /// <summary>
    /// Where it is known that there is no design, but no cut shows it: solves the problem in which each link has its most for free, and
    /// can buy more. The links that then buy are the bottleneck.
    /// </summary>
    /// <param name="solve">The capacities, by arc or by link, of a good design under other terms; null if none is found.</param>
    public Bottleneck? FindByExpanding(Func<LinkTerms, IReadOnlyList<int>?> solve)
    {
        if (!terms.HasMax || solve(LinkTerms.Of(network, Elastic)) is not { } capacities)
        {
            return null;
        }

        List<ShortLink> links =
        [
            .. from lane in Enumerable.Range(0, capacities.Count)
               let arc = isDirected ? lane : 2 * lane
               let max = terms[Network.LinkOf(arc)].Max
               where capacities[lane] > max
               select new ShortLink(arc, max.Value, capacities[lane]),
        ];
        return links.Count > 0 ? new Bottleneck(network, unit, links, links.Sum(link => link.Needs!.Value)) : null;
    }

    // A link that was closed is the last to be proposed.
    private LinkTerm Elastic(int link) => terms[link].Max switch
    {
        null or > LinkTerm.MaxCount => new LinkTerm { Price = 0 },
        0 => new LinkTerm { Price = 3 },
        var max => new LinkTerm { Installed = max, Price = 1 },
    };
}
