namespace BranchCut.Optical;

internal sealed class RobustDescription() : NetworkDescription("robust")
{
    public override IReadOnlyList<string> OwnFields => ["equipment"];

    public override Verdict Verify(Field file, Claims claims) => RobustResult.Verify(file, claims);

    public override ProblemTerms Terms(Field file)
    {
        var instance = file["instance"];
        string[] parameters = [$"uncertainty {instance["uncertainty"].Text}", .. Given(instance, "budget", "paths")];
        return new ProblemTerms("Robust provisioning", "dollars", parameters) { Traffic = "DS3" };
    }

    public override IEnumerable<LabeledField> Figures(Field file) =>
        file["equipment"].IsMissing ? [] : [new("Regenerators", file["equipment"]["regenerators"]["count"])];

    public override StoredDesign ReadDesign(Field file, Instance instance)
    {
        var fields = new DesignFields(file, instance, isDirected: false);
        StoredRoute InDs3s(StoredRoute share) => share with { Amount = share.Amount * (double)instance.Demands[share.Demand].Value };
        return fields.Design("fibers", route => [InDs3s(fields.Working(route, "share"))]);
    }

    public override LinkFigures ReadLinks(Field file, StoredDesign design)
    {
        var fields = new DesignFields(file, design);
        var equipment = file["instance"]["equipment"];
        var channels = fields.Counts("channels");
        var perFiber = equipment["amplifier-capacity"].Number / equipment["terminal-capacity"].Number;
        LinkColumn[] columns =
        [
            LinkColumn.Listed("Fibers", design.Capacities),
            LinkColumn.Charted("Channels lit", channels),
            LinkColumn.Charted("Channels that the fibers hold", design.CapacitiesTimes(perFiber)),
            LinkColumn.Listed("Nominal DS3s", design.Loads(RouteRole.Working).Select(load => Math.Round(load))),
            LinkColumn.Listed("Worst-case DS3s", fields.Figures("load").Select(load => Math.Round(load ?? double.NaN))),
        ];
        return new LinkFigures("Wavelengths", channels, columns);
    }
}
