namespace BranchCut.Networks;

/// <summary>A unit of capacity that is bought whole.</summary>
/// <param name="Size">The traffic that it carries.</param>
/// <param name="Price">What one costs.</param>
public sealed record CapacityModule(double Size, double Price);

/// <summary>What an SNDlib file says of a link beside its ends.</summary>
/// <param name="Id">Its name in the file.</param>
public sealed record SndlibLink(string Id)
{
    /// <summary>The capacity that is there already.</summary>
    public double InstalledCapacity { get; init; }

    /// <summary>What that capacity costs.</summary>
    public double InstalledCost { get; init; }

    /// <summary>The cost of each unit of load.</summary>
    public double RoutingCost { get; init; }

    /// <summary>The cost of having any capacity.</summary>
    public double SetupCost { get; init; }

    /// <summary>What can be bought.</summary>
    public IReadOnlyList<CapacityModule> Modules { get; init; } = [];
}

/// <summary>What an SNDlib file says of a demand beside its ends and its value.</summary>
/// <param name="Id">Its name in the file.</param>
public sealed record SndlibDemand(string Id)
{
    /// <summary>The capacity that each unit of its value takes.</summary>
    public decimal RoutingUnit { get; init; } = 1;

    /// <summary>The most links on its paths, or null for any number.</summary>
    public int? HopLimit { get; init; }

    /// <summary>The paths that the file lists for it, each as its links' ids.</summary>
    public IReadOnlyList<IReadOnlyList<string>> AdmissiblePaths { get; init; } = [];
}

/// <summary>All that an SNDlib network says. No links or demands are merged, and each link runs from the end that is named first.</summary>
/// <param name="Instance">The network and the demands.</param>
/// <param name="Links">By link.</param>
/// <param name="Demands">By demand.</param>
public sealed record SndlibInstance(Instance Instance, IReadOnlyList<SndlibLink> Links, IReadOnlyList<SndlibDemand> Demands)
{
    /// <summary>Reads a file in SNDlib's native or XML format.</summary>
    /// <exception cref="InputException">The file is bad, or of another format.</exception>
    public static SndlibInstance Read(string file)
    {
        var draft = FileFormats.ReadNetwork(TextFile.Load(file, isNetwork: true));
        if (draft.Links.Count == 0 || draft.Links.Exists(link => link.Sndlib is null))
        {
            throw new InputException(file, "it has no links in SNDlib's native or XML format, which gives their modules and costs");
        }

        draft.Notes.Keep(SndlibFields.All);
        var network = NetworkAssembler.WithoutLengths(draft, [.. draft.Links.Select((link, index) => Check(draft, link, index))]);
        RequireDistinct("link", draft.Links.Select(link => KeyValuePair.Create(link.Sndlib!.Id, link.Origin)));
        RequireDistinct("demand", draft.Demands.Select(demand => KeyValuePair.Create(demand.Sndlib!.Id, demand.Origin)));
        draft.Demands.ForEach(Check);
        draft.Notes.Add("dropped", draft.Demands.RemoveAll(demand => demand.Source == demand.Target), "demand", " from a node to itself");
        var instance = new Instance(network, draft.DemandsOn(network), [.. draft.Notes]);
        var links = draft.Links.ConvertAll(link => link.Sndlib!);
        return new SndlibInstance(instance, links, draft.Demands.ConvertAll(demand => demand.Sndlib!));
    }

    private static Link Check(Draft draft, DraftLink link, int index)
    {
        var terms = link.Sndlib!;
        double[] numbers = [terms.InstalledCapacity, terms.InstalledCost, terms.RoutingCost, terms.SetupCost];
        foreach (var number in numbers.Concat(terms.Modules.SelectMany(module => new[] { module.Size, module.Price })))
        {
            if (number is not (>= 0 and <= 1e12))
            {
                throw new InputException(link.Origin, $"a capacity or cost must lie from 0 to 1e12, not \"{Numbers.Show(number)}\"");
            }
        }

        if (terms.Modules.Any(module => module.Size == 0))
        {
            throw new InputException(link.Origin, $"a module of the link {Wording.Quote(terms.Id)} has the capacity \"0\"");
        }

        var source = draft.IndexOf(link.Source, link.Origin);
        var target = draft.IndexOf(link.Target, link.Origin);
        return source != target
            ? new Link(index, source, target, null)
            : throw new InputException(link.Origin, $"the link {Wording.Quote(terms.Id)} leads from a node to itself");
    }

    private static void Check(DraftDemand demand)
    {
        var terms = demand.Sndlib!;
        if (terms.RoutingUnit is <= 0 or > 1e12m || demand.Value > 1e12m)
        {
            var numbers = $"\"{Numbers.Show(terms.RoutingUnit)}\" and \"{Numbers.Show(demand.Value)}\"";
            throw new InputException(demand.Origin, $"a routing unit must be positive, and it and the value at most 1e12, not {numbers}");
        }

        if (terms.HopLimit < 0)
        {
            throw new InputException(demand.Origin, $"the hop limit \"{terms.HopLimit}\" is negative");
        }
    }

    private static void RequireDistinct(string kind, IEnumerable<KeyValuePair<string, SourceLine>> ids)
    {
        var seen = new HashSet<string>();
        foreach (var (id, origin) in ids.Where(id => !seen.Add(id.Key)))
        {
            throw new InputException(origin, $"the {kind} id {Wording.Quote(id)} is used twice");
        }
    }
}
