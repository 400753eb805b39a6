namespace BranchCut.Networks;

/// <summary>Reads networks and demands in every supported format, by one set of rules.</summary>
public static class InstanceReader
{
    /// <summary>The name of the demand set that has one unit for each ordered pair of nodes.</summary>
    public const string AllPairs = "all-pairs";

    /// <summary>Reads a network and its demands. An existing file wins over a built-in name.</summary>
    /// <param name="network">A file, or the name of a built-in network.</param>
    /// <param name="demands">A file, a built-in demand set or <c>all-pairs</c>; null for those in the network's file, if any.</param>
    /// <param name="options">What the user adds to the files.</param>
    /// <exception cref="InputException">A file or an option is bad.</exception>
    public static Instance Read(string network, string? demands = null, ReadOptions? options = null)
    {
        options = (options ?? new ReadOptions()).Validated();
        var draft = FileFormats.ReadNetwork(TextFile.Load(network, isNetwork: true));
        var assembled = NetworkAssembler.Assemble(draft, options);
        if (demands is null)
        {
            return WithDemands(assembled, draft, options);
        }

        draft.Notes.Add("ignored", draft.Demands.Count, "demand", " of this file, because other demands were given");
        var instance = ReadDemands(assembled, demands, options);
        return instance with { Notes = [.. draft.Notes, .. instance.Notes] };
    }

    /// <summary>Reads demands for a known network, matching nodes by name.</summary>
    /// <param name="network">The network, which the result holds too.</param>
    /// <param name="demands">A file, a built-in demand set or <c>all-pairs</c>.</param>
    /// <param name="options">What the user adds to the file.</param>
    /// <exception cref="InputException">The file or an option is bad.</exception>
    public static Instance ReadDemands(Network network, string demands, ReadOptions? options = null)
    {
        options = (options ?? new ReadOptions()).Validated();
        if (demands == AllPairs && !File.Exists(demands))
        {
            var notes = new Notes(AllPairs);
            return new Instance(network, DemandAssembler.Assemble(Demands.AllPairs(network), options, notes), [.. notes]);
        }

        var draft = FileFormats.ReadDemands(TextFile.Load(demands, isNetwork: false), network);
        return draft.Demands.Count > 0
            ? WithDemands(network, draft, options)
            : throw new InputException(demands, "the file has no demands");
    }

    private static Instance WithDemands(Network network, Draft draft, ReadOptions options)
    {
        var listed = draft.DemandsOn(network);
        if (options.KeepsHopLimits)
        {
            draft.Notes.Keep([SndlibFields.HopLimitName]);
            listed = [.. listed.Zip(draft.Demands, (demand, read) => demand with { MaxHops = read.Sndlib?.HopLimit })];
        }

        var demands = DemandAssembler.Assemble(listed, options, draft.Notes);
        return new Instance(network, demands, [.. draft.Notes]);
    }
}
