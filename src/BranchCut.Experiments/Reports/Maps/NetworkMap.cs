using BranchCut.Experiments.Documents;
using static BranchCut.Experiments.Documents.PlainText;

namespace BranchCut.Experiments.Reports;

/// <summary>A network with its capacities, if it has any yet. On a page, the reader picks a demand to see its routes.</summary>
internal sealed record NetworkMap : Drawing
{
    public NetworkMap(Network network, IReadOnlyList<LinkCapacity>? capacities, string unit, bool isRejected = false)
        : base("network", capacities is null ? "The network" : $"The {(isRejected ? "rejected " : "")}design: {unit}")
    {
        Network = network;
        Capacities = capacities;
        Unit = unit;
        IsRejected = isRejected;
        Layout = MapLayout.Of(network, capacities);
        var unplaced = network.Nodes.Count(node => node.Position is null);
        var placing = NodePlaces.HasCoordinates(network)
            ? "Nodes are at their coordinates; those that lie close are moved apart."
                + (unplaced > 0 ? $" Drawn among their neighbors, for want of coordinates: {Wording.Count(unplaced, "node")}." : "")
            : $"The network has {(unplaced < network.Nodes.Count ? "too few" : "no")} coordinates, so it is laid out by its links. "
                + "Up is not north.";
        Notes = Layout.Omitted == 0
            ? [placing]
            : [$"{placing} Labels left out for want of room: {Layout.Omitted}. The table of links has them all."];
    }

    public Network Network { get; }

    public IReadOnlyList<LinkCapacity>? Capacities { get; }

    /// <summary>What the capacities count.</summary>
    public string Unit { get; }

    public bool IsRejected { get; }

    public MapLayout Layout { get; }

    /// <summary>By link, its color, or null for the usual one. It is empty if no link stands out.</summary>
    public IReadOnlyList<string?> Colors { get; init; } = [];

    /// <summary>A sentence that says what the colors mean.</summary>
    public string? ColorKey { get; init; }

    public IReadOnlyList<DemandRoutes> Demands { get; init; } = [];

    public override string? Script => Demands.Count == 0 ? null : "picking.js";

    public override string ToSvg() => MapSvg.Write(this);

    public override string ToHtml() => Demands.Count == 0 ? ToSvg() : $"""
        <div class='map' style='--tallest: {(int)(1.25 * Layout.Extent.Height) + 30}px'>{ToSvg()}<aside>
        <label>Demand<select autocomplete='off'><option value=''>None</option>{string.Concat(Demands.Select(Option))}</select></label>
        <p class='note' role='status'>Pick one here, or click its source and then its target.</p>
        {string.Concat(Demands.Select(List))}</aside></div>
        """;

    private static string Option(DemandRoutes demand, int index) =>
        $"<option value='{index}' data-source='{demand.Source}' data-target='{demand.Target}'>{Markup(demand.Label)}</option>\n";

    private string List(DemandRoutes demand) => $"<ul hidden>{string.Concat(demand.Routes.Select(Item))}</ul>\n";

    private string Item(ShownRoute route)
    {
        var links = string.Join(' ', route.Path?.Arcs.ToArray().Select(Network.LinkOf) ?? []);
        var names = string.Join(" → ", route.Path?.Nodes(Network).Select(Network.NameOf) ?? []);
        var start = Canvas.Format($"<li class='{OutcomeJson.Name(route.Role)}' data-links='{links}' data-share='{route.Share}'>");
        return $"{start}<b>{Markup(route.Caption)}</b>{Markup(names)}</li>";
    }
}
