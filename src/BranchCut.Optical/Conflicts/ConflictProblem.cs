namespace BranchCut.Optical;

/// <summary>Which of the inequalities (10) a routing must meet.</summary>
public enum ConflictConstraints
{
    /// <summary>For all the links of each node: the paper's (11) to (13).</summary>
    Nodes,

    /// <summary>For every subset of each node's links.</summary>
    Subsets,

    /// <summary>None.</summary>
    None,
}

/// <summary>
/// Routing and dimensioning against wavelength continuity conflicts (Koster and Scheffel): route undirected lightpaths over the
/// fewest fiber km, such that no node is sure to need a converter; then give as many as possible one wavelength from end to end.
/// </summary>
public sealed class ConflictProblem
{
    private const int MaxLightpaths = 1_000_000;
    private const int MaxWavelengths = 4096;
    private const int MaxSubsetDegree = 12;

    /// <summary>Checks the input.</summary>
    /// <param name="network">The network. If no link has a length, each counts as 1.</param>
    /// <param name="demands">Each is a whole number of undirected lightpaths.</param>
    /// <param name="wavelengths">The wavelengths of one fiber.</param>
    /// <param name="constraints">The conflict constraints.</param>
    /// <param name="paths">Limits each demand to this many shortest paths by length; null allows all.</param>
    /// <param name="installed">By link, fibers that are given. Only the routing is then chosen, at the least total length.</param>
    /// <exception cref="InputException">A value is out of range, or only some links have a length.</exception>
    public ConflictProblem(
        Network network,
        IReadOnlyList<Demand> demands,
        int wavelengths,
        ConflictConstraints constraints = ConflictConstraints.Nodes,
        int? paths = null,
        IReadOnlyList<int>? installed = null)
    {
        DemandChecks.RequireEnds(network, demands);
        Lightpaths = DemandChecks.RequireWhole(network, demands, "lightpaths", MaxLightpaths);
        if (wavelengths is < 1 or > MaxWavelengths)
        {
            throw new InputException($"the number of wavelengths must lie from 1 to {MaxWavelengths}, not \"{wavelengths}\"");
        }

        if (installed is not null && (installed.Count != network.Links.Count || installed.Any(count => count is < 0 or > MaxLightpaths)))
        {
            throw new InputException($"installed fibers need a number from 0 to {MaxLightpaths} for each link");
        }

        if (constraints == ConflictConstraints.Subsets
            && network.Nodes.FirstOrDefault(n => network.ArcsOut(n.Index).Length > MaxSubsetDegree) is { } hub)
        {
            throw new InputException(
                $"\"{hub.Name}\" has more than {MaxSubsetDegree} links, too many for every subset; use the constraints \"nodes\"");
        }

        Network = network;
        Demands = [.. demands];
        Wavelengths = wavelengths;
        Constraints = constraints;
        Paths = paths is null or > 0 ? paths : throw new InputException($"the number of paths must be at least 1, not \"{paths}\"");
        Installed = installed is null ? null : [.. installed];
        HasLengths = network.Links.Any(link => link.Length is not null);
        Lengths = HasLengths ? network.RequireLengths() : [.. network.Links.Select(_ => 1.0)];
    }

    /// <summary>The network.</summary>
    public Network Network { get; }

    /// <summary>The demands.</summary>
    public IReadOnlyList<Demand> Demands { get; }

    /// <summary>The number of lightpaths.</summary>
    public int Lightpaths { get; }

    /// <summary>The wavelengths of one fiber.</summary>
    public int Wavelengths { get; }

    /// <summary>The conflict constraints.</summary>
    public ConflictConstraints Constraints { get; }

    /// <summary>How many shortest paths a demand may use, or null for all.</summary>
    public int? Paths { get; }

    /// <summary>By link, the fibers that are given, or null if they are to be bought.</summary>
    public IReadOnlyList<int>? Installed { get; }

    /// <summary>Whether costs are km, rather than 1 for each link.</summary>
    public bool HasLengths { get; }

    /// <summary>The fibers that each link has and may have, and the price of one more.</summary>
    /// <exception cref="InputException">They are the terms of another network, or contradict <see cref="Installed"/>.</exception>
    public LinkTerms Links { get; init => field = RequireAgreement(value.For(Network)); } = LinkTerms.None;

    /// <summary>The limits on every path.</summary>
    /// <exception cref="InputException">A limit is out of range, or needs lengths that the links lack.</exception>
    public RouteLimits Limits { get; init => field = value.For(Network); } = RouteLimits.None;

    internal double[] Lengths { get; }

    /// <summary>The least and the most fibers of each link, whichever of <see cref="Links"/> and <see cref="Installed"/> says so.</summary>
    internal LinkTerms Range => field ??=
        Installed is null ? Links : LinkTerms.Of(Network, link => new LinkTerm { Installed = Installed[link], Max = Installed[link] });

    /// <summary>By link, the cost of one more fiber.</summary>
    internal double[] Prices => field ??= Range.Prices(Lengths);

    /// <summary>The problem that buys fibers on these terms.</summary>
    internal ConflictProblem With(LinkTerms links) =>
        new(Network, Demands, Wavelengths, Constraints, Paths) { Links = links, Limits = Limits };

    /// <summary>
    /// Reads installed fibers from a CSV file with the columns <c>source,target,fibers</c>. A link that is left out has none, and
    /// the rows of parallel links are taken in their order.
    /// </summary>
    /// <exception cref="InputException">A row names no link, or one that has its fibers already, or its number is not whole.</exception>
    public static IReadOnlyList<int> ReadInstalled(string file, Network network) => ReadInstalled(file, network, []);

    /// <summary>The same, and adds to the notes what was assumed or ignored.</summary>
    internal static IReadOnlyList<int> ReadInstalled(string file, Network network, List<string> notes)
    {
        var table = Table.Read(file, "source", "target", "fibers");
        var rows = new LinkRows(table, network);
        var column = table.Column("fibers")!.Value;
        var fibers = new int[network.Links.Count];
        foreach (var row in table.Rows)
        {
            fibers[rows.Take(row)] = LinkRows.Whole(row, column, "fibers", MaxLightpaths) ?? (int)row.Number(column);
        }

        var read = table.AllNotes();
        read.Add("took no fibers for", fibers.Length - rows.Count, "link", " that the file leaves out");
        notes.AddRange(read);
        return rows.Count > 0 ? fibers : throw new InputException(table.HeaderOrigin, "no link follows the header");
    }

    private LinkTerms RequireAgreement(LinkTerms links)
    {
        foreach (var (link, count) in (Installed ?? []).Index())
        {
            var other = links[link].Installed is { } said && said != count ? $"\"{said}\" installed"
                : links[link].Max < count ? $"at most \"{links[link].Max}\""
                : null;
            if (other is not null)
            {
                throw new InputException(
                    $"--installed gives the link from {Network.Pair(2 * link)} \"{count}\" fibers, but --links gives it {other}");
            }
        }

        return links;
    }
}
