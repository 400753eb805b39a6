namespace BranchCut.Cli;

internal sealed class RwaCommand() : ProblemCommand("rwa", "Routing and wavelength assignment (Varvarigos and Christodoulopoulos).")
{
    private readonly InstanceFlags instanceFlags = new();
    private readonly Flag wavelengths = new("--wavelengths", "W", "Blocks the fewest lightpaths with W. Default: finds the fewest W.");
    private readonly Flag paths = new("--paths", "K", "Keeps K paths for each pair. Default: all.");
    private readonly Flag pathChoice = new("--path-choice", ["length", "hops", "diverse"], "Which K paths are kept.");

    public override Summary Solve(ParseResult parsed, SolveRequest request)
    {
        var instance = instanceFlags.Read(parsed);
        var problem = Problem(parsed, instance);
        var outcome = RwaSolver.Solve(problem, request.Now, request.Cancellation);
        return Summarize(problem, instance, RwaResult.Create(problem, outcome, request.Given.Options), outcome.Design);
    }

    public override Solver Formulate(ParseResult parsed, RunSettings settings) =>
        RwaSolver.CreateSolver(Problem(parsed, instanceFlags.Read(parsed)), settings.Formulation ?? "paper");

    public override IEnumerable<ListedFormulation> List()
    {
        var network = Network.Of("example", ("A", "B"));
        var problem = new RwaProblem(network, Demands.AllPairs(network));
        return RwaSolver.Formulations.Select(name => new ListedFormulation("exact", name, RwaSolver.CreateSolver(problem, name)));
    }

    protected override void AddOptions(Command command)
    {
        instanceFlags.AddTo(command);
        Array.ForEach<Option>([wavelengths, paths, pathChoice], command.Add);
    }

    private static Summary Summarize(RwaProblem problem, Instance instance, ResultFile file, RwaDesign? design)
    {
        var network = problem.Network;
        var hopsStandIn = problem is { Paths: not null, PathChoice: PathChoice.Hops } && network.Links.All(link => link.Length is null);
        var summary = new Summary(file, problem.Wavelengths is null ? "wavelengths" : "lightpaths blocked")
        {
            InputNotes = hopsStandIn ? [.. instance.Notes, "the links have no lengths, so paths are ranked by hops"] : instance.Notes,
        };
        if (design is null)
        {
            return summary;
        }

        var loads = design.Loads(network);
        var blocking = (problem.Lightpaths - design.Lightpaths.Count) / Math.Max(1.0, problem.Lightpaths);
        string[] Row(Link link) =>
            [network.NameOf(link.Source), network.NameOf(link.Target), $"{loads[2 * link.Index]}", $"{loads[(2 * link.Index) + 1]}"];
        return summary with
        {
            Design = [["source", "target", "load", "back"], .. network.Links.Select(Row)],
            Facts =
            [
                ["lightpaths", $"{design.Lightpaths.Count} of {problem.Lightpaths} served, on {design.Wavelengths} wavelengths"],
                .. problem.Wavelengths is null ? [] : new string[][] { ["blocking probability", Figures.Probability(blocking)] },
            ],
        };
    }

    private RwaProblem Problem(ParseResult parsed, Instance instance) => new(
        instance.Network,
        instance.Demands,
        (int?)wavelengths.Whole(parsed, 1, int.MaxValue),
        (int?)paths.Whole(parsed, 1, int.MaxValue),
        Enum.Parse<PathChoice>(pathChoice.Choice(parsed), ignoreCase: true));
}
