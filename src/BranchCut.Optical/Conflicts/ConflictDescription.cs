namespace BranchCut.Optical;

internal sealed class ConflictDescription() : NetworkDescription("conflict")
{
    public override IReadOnlyList<string> OwnFields => ["assignment"];

    public override Verdict Verify(Field file, Claims claims) => ConflictResult.Verify(file, claims);

    public override ProblemTerms Terms(Field file)
    {
        var instance = file["instance"];
        var measure = instance["links"].Select(link => link["length"].IsMissing).Contains(false) ? "km" : "hops";
        var unit = instance["installed"].IsMissing ? UnitOfCost(file, $"fiber {measure}") : $"lightpath {measure}";
        return new ProblemTerms("Conflict-aware dimensioning", unit, Given(instance, "wavelengths", "paths"));
    }

    public override IEnumerable<LabeledField> Figures(Field file) => [new("Lightpaths blocked", file["blocked"])];

    public override StoredDesign ReadDesign(Field file, Instance instance)
    {
        var fields = new DesignFields(file, instance, isDirected: false);
        StoredRoute Blocked(Field route) => fields.Working(route) with { Role = RouteRole.Blocked };
        return fields.Design("fibers", route => [route["wavelength"].IsMissing ? Blocked(route) : fields.Lit(route)]);
    }

    public override LinkFigures ReadLinks(Field file, StoredDesign design)
    {
        var lit = design.Loads(RouteRole.Working);
        LinkColumn[] columns =
        [
            LinkColumn.Listed("Fibers", design.Capacities),
            LinkColumn.Charted("Wavelengths in use", lit),
            LinkColumn.Charted("Wavelengths available", design.CapacitiesTimes(file["instance"]["wavelengths"].Number)),
        ];
        return new LinkFigures("Wavelengths", lit, columns);
    }
}
