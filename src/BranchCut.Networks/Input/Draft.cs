namespace BranchCut.Networks;

/// <summary>A node as its file has it. Links and demands refer to its id, and people to its label.</summary>
internal sealed record DraftNode(string Id, string Label, Position? Position);

/// <summary>A link as its file has it, between two ids.</summary>
internal sealed record DraftLink(string Source, string Target, double? Length, bool IsOneWay, SourceLine Origin)
{
    /// <summary>What tells it from the other links between the same nodes, if the file says.</summary>
    public string? Key { get; init; }

    public SndlibLink? Sndlib { get; init; }
}

/// <summary>A demand as its file has it, between two ids or, if the file lists no nodes, two names.</summary>
internal sealed record DraftDemand(
    string Source, string Target, decimal Value, SourceLine Origin, decimal? Deviation = null, decimal? Load = null)
{
    public SndlibDemand? Sndlib { get; init; }
}

/// <summary>What a file says, before any rule is applied. Every format fills one, so the rules cannot differ by format.</summary>
internal sealed class Draft
{
    private readonly Dictionary<string, int> _indexOfId = new(StringComparer.Ordinal);
    private string[]? _names;

    public Draft(TextFile file)
    {
        File = file.Name;
        Notes = new Notes(file);
    }

    public string File { get; }

    public Notes Notes { get; }

    public List<DraftNode> Nodes { get; } = [];

    public List<DraftLink> Links { get; } = [];

    public List<DraftDemand> Demands { get; } = [];

    /// <summary>Whether the file leaves open if its coordinates are degrees.</summary>
    public bool AssumesDegrees { get; set; }

    /// <summary>Whether a link that is not one-way runs both ways by the format's definition, and so needs listing only once.</summary>
    public bool HasUndirectedLinks { get; set; }

    /// <summary>The nodes' unique names. Ask only when all nodes have been added.</summary>
    public string[] NodeNames => _names ??= NameNodes();

    public void AddNode(string id, string? label, Position? position, SourceLine origin)
    {
        Limits.Check(Nodes.Count + 1, Limits.Nodes, "nodes", origin);
        Limits.Check(Math.Max(id.Length, label?.Length ?? 0), Limits.NameLength, "characters in a name", origin);
        id = Names.Clean(id);
        label = label is null ? "" : Names.Clean(label);
        label = label.Length > 0 ? label : id;
        if (id.Length == 0 || Names.HasControl(id) || Names.HasControl(label))
        {
            throw new InputException(origin, $"the node {Wording.Quote(label)} has an empty id or a control character in its name");
        }

        if (!_indexOfId.TryAdd(id, Nodes.Count))
        {
            throw new InputException(origin, $"the node id {Wording.Quote(id)} is used twice");
        }

        Nodes.Add(new DraftNode(id, label, position));
    }

    /// <summary>Adds a node that is known only from the links that mention it.</summary>
    public void MentionNode(string name, SourceLine origin)
    {
        if (!_indexOfId.ContainsKey(Names.Clean(name)))
        {
            AddNode(name, null, null, origin);
        }
    }

    public void AddLink(DraftLink link)
    {
        Limits.Check(Links.Count + 1, Limits.Links, "links", link.Origin);
        if (link.Length < 0)
        {
            throw new InputException(link.Origin, $"length \"{Numbers.Show(link.Length.Value)}\" is negative");
        }

        Links.Add(link);
    }

    public void AddDemand(DraftDemand demand)
    {
        Limits.Check(Demands.Count + 1, Limits.Demands, "demands", demand.Origin);
        Refuse(demand.Value < 0, "value", demand.Value, "is negative");
        Refuse(demand.Deviation < 0, "deviation", demand.Deviation, "is negative");
        Refuse(demand.Load < 0 || demand.Load > 1, "load", demand.Load, "is not a probability from 0 to 1");
        Demands.Add(demand);

        void Refuse(bool isBad, string what, decimal? number, string cause)
        {
            if (isBad)
            {
                throw new InputException(demand.Origin, $"{what} \"{Numbers.Show(number!.Value)}\" {cause}");
            }
        }
    }

    public int IndexOf(string id, SourceLine origin) =>
        _indexOfId.TryGetValue(Names.Clean(id), out var index)
            ? index
            : throw new InputException(origin, Names.Unknown("node", id, _indexOfId.Keys));

    /// <summary>The file's demands, one for one, between the nodes of the same names in a network.</summary>
    public List<Demand> DemandsOn(Network network)
    {
        var names = NamesIn(network);
        return Demands.ConvertAll(listed => new Demand(Find(listed.Source, listed), Find(listed.Target, listed), listed.Value)
        {
            Deviation = listed.Deviation,
            Load = listed.Load,
            Origin = listed.Origin,
        });

        int Find(string id, DraftDemand demand) =>
            network.Require(Nodes.Count == 0 ? id : names[IndexOf(id, demand.Origin)], demand.Origin);
    }

    // Net2Plan saves a traffic matrix with nodes called "Node 0", "Node 1" and so on, which stand for those of any network of that size.
    private string[] NamesIn(Network network)
    {
        var standsIn = Nodes.Count == network.Nodes.Count
            && Nodes.TrueForAll(node => NodeOrder.IsPlaceholder(node.Label) && network.Find(node.Label) is null);
        if (!standsIn)
        {
            return NodeNames;
        }

        var order = NodeOrder.Of(network);
        Notes.Add($"nodes with placeholder names such as {Wording.Quote(Nodes[0].Label)} were taken {NodeOrder.Describe(order)}");
        return [.. order];
    }

    // All bearers of a repeated label are renamed, so that a demand for the bare label is refused and not given to one of them.
    private string[] NameNodes()
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        var repeated = new HashSet<string>(StringComparer.Ordinal);
        foreach (var node in Nodes)
        {
            if (!taken.Add(node.Label))
            {
                repeated.Add(node.Label);
            }
        }

        var names = new string[Nodes.Count];
        var renamed = new List<string>();
        for (var index = 0; index < names.Length; index++)
        {
            names[index] = Nodes[index].Label;
            if (repeated.Contains(names[index]))
            {
                do
                {
                    names[index] += $"#{Nodes[index].Id}";
                }
                while (!taken.Add(names[index]));
                renamed.Add(Wording.Quote(names[index]));
            }
        }

        Notes.Add("added the id to the names of", renamed, "node", " with repeated labels");
        return names;
    }
}
