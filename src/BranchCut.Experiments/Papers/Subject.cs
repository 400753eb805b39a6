namespace BranchCut.Experiments.Papers;

/// <summary>One of a paper's instances as it is run: from the user's files, or from its stand-in.</summary>
/// <param name="StandIn">Its name, and what takes its place by default.</param>
/// <param name="Instance">What is run.</param>
/// <param name="Network">The network's argument.</param>
/// <param name="Demands">The argument of <c>--demands</c>, if there is one.</param>
/// <param name="IsGiven">Whether the user has replaced all that stood in.</param>
internal sealed record Subject(StandIn StandIn, Instance Instance, string Network, string? Demands, bool IsGiven)
{
    /// <summary>What the paper says of it.</summary>
    public Published Paper { get; } = Published.Find("instances", StandIn.Name)!;

    public string Name => StandIn.Name;

    public string Title => Paper["title"];

    /// <summary>Its name in a table, which says if it is not the paper's.</summary>
    public string Label => IsPapers ? Title : $"{Title} (stand-in)";

    public string Source => string.Join(" with ", new[] { Network, Demands }.OfType<string>().Select(Path.GetFileName));

    public string[] Arguments => Demands is null ? [Network] : [Network, "--demands", Demands];

    public double Total => (double)Instance.Demands.Sum(demand => demand.Value);

    /// <summary>Whether it has every count that the paper gives.</summary>
    public bool HasPapersSize =>
        Has("nodes", Instance.Network.Nodes.Count) && Has("links", Instance.Network.Links.Count)
        && Has("pairs", Instance.Demands.Count) && Has("total", Total);

    /// <summary>Whether results on it compare with the paper's. A file of another size cannot be the paper's own.</summary>
    public bool IsPapers => IsGiven && HasPapersSize;

    /// <exception cref="InputException">A file of the user's is bad.</exception>
    public static Subject Read(StandIn standIn, string? ownNetwork, string? ownDemands)
    {
        var network = ownNetwork ?? standIn.Network;
        var demands = ownDemands ?? (ownNetwork is null ? standIn.Demands : null);
        var instance = InstanceReader.Read(network, demands);
        if (standIn.Demands is not null && instance.Demands.Count == 0)
        {
            throw new InputException(network, $"the file has no demands; add --input {standIn.DemandsName}=FILE");
        }

        var isGiven = ownNetwork is not null || (standIn.HasPapersNetwork && ownDemands is not null);
        return new Subject(standIn, instance, network, demands, isGiven);
    }

    private bool Has(string column, double count) => (Paper.Number(column) ?? count) == count;
}
