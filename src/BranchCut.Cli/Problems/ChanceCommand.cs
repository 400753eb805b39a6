namespace BranchCut.Cli;

internal sealed class ChanceCommand() : ProblemCommand("chance", "Chance-constrained routing and dimensioning (Moreno et al.).")
{
    private readonly InstanceFlags instanceFlags = new();
    private readonly Flag alpha = new("--alpha", "A", "The blocking probability allowed on each direction of a link.") { Required = true };
    private readonly Flag load = new("--load", "P", "The probability that a connection is on. Default: the demands' load column.");
    private readonly Flag method = new("--method", ["exact", "shortest-path"], "Default: exact.");

    public override Summary Solve(ParseResult parsed, SolveRequest request)
    {
        var instance = instanceFlags.Read(parsed);
        var problem = Problem(parsed, instance);
        var outcome = method.Choice(parsed) == "exact"
            ? ChanceSolver.Solve(problem, request.Now, request.Cancellation)
            : ChanceSolver.SolveByShortestPaths(problem);
        return new Summary(ChanceResult.Create(problem, outcome, request.Given.Options), "wavelengths")
        {
            InputNotes = instance.Notes,
            Design = outcome.Design is { } design ? Table(problem, design) : [],
        };
    }

    public override Solver Formulate(ParseResult parsed, RunSettings settings) =>
        ChanceSolver.CreateSolver(Problem(parsed, instanceFlags.Read(parsed)), settings.Formulation ?? "paper");

    public override IEnumerable<ListedFormulation> List()
    {
        var network = Network.Of("example", ("A", "B"));
        var problem = new ChanceProblem(network, Demands.AllPairs(network), 0.01m, 0.5m);
        return ChanceSolver.Formulations.Select(name => new ListedFormulation("exact", name, ChanceSolver.CreateSolver(problem, name)));
    }

    protected override void AddOptions(Command command)
    {
        instanceFlags.AddTo(command);
        command.Add(alpha);
        command.Add(load);
        command.Add(method);
    }

    private static List<string[]> Table(ChanceProblem problem, ChanceDesign design)
    {
        var network = problem.Network;
        var blocking = ChanceVerifier.BlockingProbabilities(problem, design);
        string[] Cells(int arc) => [$"{design.Wavelengths[arc]}", Figures.Probability(blocking[arc])];
        return
        [
            ["source", "target", "wavelengths", "blocking", "back", "blocking"],
            .. network.Links.Select(link =>
                (string[])[network.NameOf(link.Source), network.NameOf(link.Target), .. Cells(2 * link.Index), .. Cells((2 * link.Index) + 1)]),
        ];
    }

    private ChanceProblem Problem(ParseResult parsed, Instance instance) =>
        new(instance.Network, instance.Demands, alpha.Decimal(parsed)!.Value, load.Decimal(parsed));
}
