using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>What each link has and what it carries: as a table, and for the busiest links as a chart.</summary>
internal sealed class LinkViews
{
    private const int MostCharted = 16;

    private readonly StoredDesign design;
    private readonly List<Column> columns = [];
    private readonly double[] busy;
    private readonly bool isStacked;
    private readonly string unit = "Wavelengths";

    public LinkViews(Field file, StoredDesign design)
    {
        this.design = design;
        var instance = file["instance"];
        double[] Times(double factor) => Array.ConvertAll(design.Capacities, count => factor * count);
        var working = design.Loads(route => route.Role == RouteRole.Working);
        busy = design.Loads(route => route.Role != RouteRole.Blocked);
        switch (file["problem"].Text)
        {
            case "chance":
                unit = "Connections or wavelengths";
                Add("Connections routed", working, isCharted: true);
                Add("Wavelengths", Times(1), isCharted: true);
                columns.Add(new Column("Blocking probability", design.ReadFigures("blocking"), IsCharted: false));
                if (!file["repaired"].IsMissing)
                {
                    Add("Wavelengths, repaired", design.Read("wavelengths", file["repaired"]["links"]).Select(n => (double)n), true);
                }

                break;
            case "robust":
                var equipment = instance["equipment"];
                Add("Fibers", Times(1));
                busy = Array.ConvertAll(design.Read("channels"), count => (double)count);
                Add("Channels lit", busy, isCharted: true);
                var perFiber = equipment["amplifier-capacity"].Number / equipment["terminal-capacity"].Number;
                Add("Channels that the fibers hold", Times(perFiber), isCharted: true);
                Add("Nominal DS3s", working.Select(load => Math.Round(load)));
                Add("Worst-case DS3s", design.ReadFigures("load").Select(load => Math.Round(load ?? double.NaN)));
                break;
            case "protect":
                isStacked = true;
                Add("Fibers", Times(1));
                Add("Working", working, isCharted: true);
                Add("Backup", design.Loads(route => route.Role == RouteRole.Backup), isCharted: true);
                Add("Free", Times(instance["wavelengths"].Number).Select((installed, lane) => installed - busy[lane]), isCharted: true);
                break;
            case "conflict":
                Add("Fibers", Times(1));
                Add("Wavelengths in use", working, isCharted: true);
                Add("Wavelengths installed", Times(instance["wavelengths"].Number), isCharted: true);
                break;
            default:
                unit = "Wavelengths in use";
                Add("Wavelengths in use", working, isCharted: true);
                break;
        }
    }

    public Sheet Table()
    {
        var lanes = Enumerable.Range(0, design.Capacities.Length).ToList();
        double?[] lengths = [.. lanes.Select(lane => design.Network.Links[Network.LinkOf(design.ArcOf(lane))].Length)];
        var shown = columns.Prepend(new Column("Length (km)", lengths, IsCharted: false))
            .Where(column => column.Values.Any(value => value is not null))
            .ToList();
        IReadOnlyList<Cell> Row(int lane) => [design.NameOf(lane), .. shown.Select(column => Amounts.Of(column.Values[lane]))];
        return new Sheet("links", "Links", ["Link", .. shown.Select(column => column.Heading)], [.. lanes.Select(Row)]);
    }

    public Chart Chart()
    {
        var charted = columns.FindAll(column => column.IsCharted);
        var busiest = Enumerable.Range(0, design.Capacities.Length)
            .OrderByDescending(lane => busy[lane])
            .Take(MostCharted)
            .ToList();
        var title = $"Wavelength use {(busiest.Count < design.Capacities.Length ? $"on the {MostCharted} busiest links" : "by link")}";
        Series Bars(Column column) => new(
            charted.Count > 1 ? column.Heading : "",
            [.. busiest.Select((lane, row) => new Point(Math.Max(0, column.Values[lane] ?? 0), row))],
            Mark.Bars);
        var links = new Axis("Link") { Categories = busiest.ConvertAll(design.NameOf) };
        return new Chart("link-use", title, new Axis(unit), links, charted.ConvertAll(Bars)) { IsStacked = isStacked };
    }

    private void Add(string heading, IEnumerable<double> values, bool isCharted = false) =>
        columns.Add(new Column(heading, [.. values.Select(value => double.IsFinite(value) ? value : (double?)null)], isCharted));

    private sealed record Column(string Heading, double?[] Values, bool IsCharted);
}
