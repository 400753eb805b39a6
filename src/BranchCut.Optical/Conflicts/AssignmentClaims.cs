namespace BranchCut.Optical;

/// <summary>Checks what a result file says of stage two, given its feasible design.</summary>
internal sealed class AssignmentClaims(ConflictProblem problem, ConflictDesign design, Claims claims)
{
    private readonly Network network = problem.Network;
    private readonly DesignJson json = new(problem.Network, problem.Demands);

    public void Check(Field file)
    {
        claims.Require(
            file["blocked"].Integer == design.Blocked, $"The file's count of blocked lightpaths is not its design's, {design.Blocked}.");
        foreach (var (stored, route) in file["design"]["routes"].Items.Zip(design.Routes))
        {
            claims.Check(stored["converters"], node => node.Text, route.Converters(network).Select(network.NameOf));
        }

        var lightpaths = design.Routes.SelectMany(route => Enumerable.Repeat(route.Route, route.Amount));
        var conflicts = TheoremOne.Conflicts(network, design.Fibers, problem.Wavelengths, lightpaths);
        if (file["assignment"] is { IsMissing: false } final)
        {
            CheckReport(final, design.Blocked, conflicts);
        }

        if (file["beforeRerouting"] is { IsMissing: false } first)
        {
            CheckFirstReport(first, conflicts);
        }
    }

    // Rerouting is kept only where it blocks fewer. The routing before it is then gone, so its figures can only fit each other.
    private void CheckFirstReport(Field report, List<NodeConflict> finalConflicts)
    {
        var blocked = report["blocked"].Integer;
        var isRerouted = blocked > design.Blocked;
        CheckReport(report, isRerouted ? blocked : design.Blocked, isRerouted ? report["conflicts"].Select(ReadConflict) : finalConflicts);
    }

    private void CheckReport(Field report, int blocked, List<NodeConflict> conflicts)
    {
        var actual = new AssignmentReport(problem.Lightpaths - blocked, blocked, report["bound"].Integer, conflicts);
        claims.Check(report["assigned"], actual.Assigned);
        claims.Check(report["blocked"], actual.Blocked);
        claims.Check(report["status"], actual.IsOptimal ? "optimal" : "feasible");
        claims.Check(report["converterBound"], actual.ConverterBound);
        claims.Check(report["conflicts"], conflict => Describe(ReadConflict(conflict)), conflicts.Select(Describe));

        // A search may have proved more than Theorem 1, but never less.
        var most = problem.Lightpaths - conflicts.Select(conflict => conflict.Conflicts).DefaultIfEmpty().Max();
        claims.Require(
            actual.Assigned <= actual.Bound && actual.Bound <= most,
            $"The file's {report["bound"].Path} is {actual.Bound}, but must lie from {actual.Assigned} to {most}.");
    }

    private NodeConflict ReadConflict(Field conflict) => new(
        json.ReadNode(conflict["node"]), conflict["bound"].Integer, conflict["links"].Select(link => Network.LinkOf(json.ReadArc(link))));

    private string Describe(NodeConflict conflict) =>
        $"{conflict.Conflicts} at \"{network.NameOf(conflict.Node)}\" on the links {string.Join(", ", conflict.Links.Order())}";
}
