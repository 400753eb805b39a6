namespace BranchCut.Optical;

/// <summary>What a link has, and what it can buy.</summary>
/// <param name="Modules">The sizes on sale.</param>
public sealed record LinkOffer(IReadOnlyList<CapacityModule> Modules)
{
    /// <summary>Whether at most one module can be bought, once. Otherwise any number of each can.</summary>
    public bool IsOneOfList { get; init; }

    /// <summary>The capacity that is there already.</summary>
    public double Installed { get; init; }

    /// <summary>What the link costs in any design.</summary>
    public double InstalledCost { get; init; }

    /// <summary>The most capacity that the link may have, with what is installed.</summary>
    public double MaxCapacity { get; init; } = double.PositiveInfinity;

    /// <summary>What the link costs if it has any capacity, installed or bought.</summary>
    public double SetupCost { get; init; }

    /// <summary>The cost of each unit of the link's load, which is what must fit.</summary>
    public double RoutingCost { get; init; }
}

/// <summary>How the two directions of a link share its capacity.</summary>
public enum LinkSharing
{
    /// <summary>Both directions together must fit.</summary>
    Together,

    /// <summary>Each direction must fit. The load is that of the fuller one.</summary>
    EachDirection,

    /// <summary>A link carries traffic from its source to its target only. To buy per direction, list each link both ways.</summary>
    ForwardOnly,
}
