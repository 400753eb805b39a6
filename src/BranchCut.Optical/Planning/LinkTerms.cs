namespace BranchCut.Optical;

/// <summary>A <see cref="LinkTerm"/> for each link of a network: the file of <c>--links</c>.</summary>
public sealed class LinkTerms
{
    private static readonly LinkTerm Usual = new();

    private readonly LinkTerm[] terms;

    /// <summary>Takes the terms in the order of the network's links.</summary>
    /// <exception cref="InputException">A value is out of range, or more is installed than a link may hold.</exception>
    public LinkTerms(IEnumerable<LinkTerm> byLink)
    {
        terms = [.. byLink];
        AreUsual = Array.TrueForAll(terms, term => term with { Installed = term.Installed is 0 ? null : term.Installed } == Usual);
        HasMax = Array.Exists(terms, term => term.Max is not null);
        foreach (var (link, term) in terms.Index())
        {
            if (term.FindFault() is { } fault)
            {
                throw new InputException($"link {link}: {fault}");
            }
        }
    }

    /// <summary>For any network: nothing installed, no limit and the usual prices.</summary>
    public static LinkTerms None { get; } = new([]);

    internal bool AreUsual { get; }

    internal bool HasMax { get; }

    internal bool HasInstalled => Array.Exists(terms, term => term.Installed > 0);

    internal bool HasPrices => Array.Exists(terms, term => term.Price is not null);

    /// <summary>The terms of the link with this index.</summary>
    public LinkTerm this[int link] => terms.Length == 0 ? Usual : terms[link];

    /// <summary>
    /// Reads a CSV file with the columns <c>source,target[,installed][,max][,cost]</c>. The rows of parallel links are taken in their
    /// order.
    /// </summary>
    /// <exception cref="InputException">A row names no link, or one that has its row already, or a value is out of range.</exception>
    public static LinkTerms Read(string file, Network network) => LinksFile.Read(file, network, []);

    internal static LinkTerms Of(Network network, Func<int, LinkTerm> termOf) => new(network.Links.Select(link => termOf(link.Index)));

    /// <summary>The terms under which each link has what is installed, and can buy nothing.</summary>
    internal LinkTerms InstalledOnly(Network network) =>
        Of(network, link => new LinkTerm { Installed = Installed(link), Max = Installed(link) });

    /// <summary>What the objective counts under these terms, given what it usually counts.</summary>
    internal string UnitOfCost(string usual) => HasPrices ? "in the links' prices" : HasInstalled ? $"{usual} bought" : usual;

    internal int Installed(int link) => this[link].Installed ?? 0;

    /// <summary>The most that a link may hold, which is infinite without a limit.</summary>
    internal double Most(int link) => this[link].Max ?? double.PositiveInfinity;

    /// <summary>The upper bound of a link's capacity in a model, given the most that is of any use.</summary>
    internal double Most(int link, double useful) => Math.Min(Most(link), Math.Max(Installed(link), useful));

    internal bool IsOpen(int link) => this[link].Max != 0;

    /// <summary>By link, the price of one more.</summary>
    internal double[] Prices(IEnumerable<double> usual) => [.. usual.Select((price, link) => this[link].Price ?? price)];

    /// <summary>The part of a link's capacity that is paid for.</summary>
    internal LinearExpression Bought(int link, LinearExpression capacity) => Installed(link) == 0 ? capacity : capacity - Installed(link);

    /// <summary>These costs by arc, but infinite on closed links.</summary>
    internal double[] BanClosed(IEnumerable<double> costs) =>
        [.. costs.Select((cost, arc) => IsOpen(Network.LinkOf(arc)) ? cost : double.PositiveInfinity)];

    /// <exception cref="InputException">They are the terms of another network.</exception>
    internal LinkTerms For(Network network) => terms.Length == 0 || terms.Length == network.Links.Count
        ? this
        : throw new InputException($"the network has {network.Links.Count} links, but there are terms for {terms.Length}");
}
