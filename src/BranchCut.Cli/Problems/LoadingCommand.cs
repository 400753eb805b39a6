namespace BranchCut.Cli;

internal sealed class LoadingCommand() : ProblemCommand("loading", "SNDlib's network loading: the cheapest modules that carry all demands.")
{
    private readonly Argument<string> file = new("FILE") { Description = "A network in SNDlib's native or XML format." };
    private readonly Flag model = new("--model", "LETTERS", "SNDlib's eight letters, such as D-B-M-N-C-A-N-N.") { Required = true };

    public override Summary Solve(ParseResult parsed, SolveRequest request)
    {
        var problem = Problem(parsed);
        var outcome = CapacitySolver.Solve(problem.Capacity, request.Begin(), request.Cancellation);
        return new Summary(LoadingResult.Create(problem, outcome, request.Given.Options), Unit: "")
        {
            InputNotes = [.. problem.File.Instance.Notes, .. problem.Notes],
            Design = outcome.Design is { } design ? Table(problem.Capacity, design) : [],
        };
    }

    public override Solver Formulate(ParseResult parsed, RunSettings settings) =>
        CapacitySolver.CreateSolver(Problem(parsed).Capacity, settings.Formulation);

    public override IEnumerable<ListedFormulation> List()
    {
        var network = Network.Of("example", ("A", "B"));
        var problem = new CapacityProblem(Name, network, [new Demand(0, 1, 1)], [new([new CapacityModule(1, 1)])], LinkSharing.Together);
        return CapacitySolver.Formulations.Select(name => new ListedFormulation("", name, CapacitySolver.CreateSolver(problem, name)));
    }

    protected override void AddOptions(Command command)
    {
        command.Add(file);
        command.Add(model);
    }

    private static List<string[]> Table(CapacityProblem problem, CapacityDesign design)
    {
        var network = problem.Network;
        string[] Row(LinkUse use, int index)
        {
            var link = network.Links[index];
            var bought = problem.Offers[index].Modules.Zip(design.Modules[index]).Where(module => module.Second > 0);
            var modules = string.Join(" + ", bought.Select(module => $"{module.Second} x {Figures.Value(module.First.Size)}"));
            string[] figures = [Figures.Value(use.Capacity), Figures.Value(use.Load), Figures.Value(use.Cost)];
            return [network.NameOf(link.Source), network.NameOf(link.Target), modules, .. figures];
        }

        return [["source", "target", "modules", "capacity", "load", "cost"], .. CapacityVerifier.UsesOf(problem, design).Select(Row)];
    }

    private LoadingProblem Problem(ParseResult parsed)
    {
        var letters = new LoadingModel(model.Text(parsed)!);
        return new LoadingProblem(SndlibInstance.Read(parsed.GetValue(file)!), letters);
    }
}
