using System.Text.Json.Nodes;

namespace BranchCut.Cli;

/// <summary>A capacity problem as a command line has posed it.</summary>
/// <param name="Problem">What is solved.</param>
/// <param name="Notes">What was assumed in reading the input.</param>
/// <param name="CreateResult">The result file of a run.</param>
internal sealed record CapacityCase(
    CapacityProblem Problem, IReadOnlyList<string> Notes, Func<Outcome<CapacityDesign>, SolverOptions, ResultFile> CreateResult)
{
    /// <summary>Adds the problem's own rows and plug-ins.</summary>
    public Action<Solver>? Configure { get; init; }

    /// <summary>The input that <see cref="Configure"/> may depend on.</summary>
    public Func<JsonObject>? Particulars { get; init; }
}

/// <summary>The command of any problem that poses a <see cref="CapacityProblem"/>.</summary>
internal abstract class CapacityCommand(string name, string description, string unit) : ProblemCommand(name, description)
{
    protected override string? WhyNoLinks => "the problem itself says what each link has and can buy";

    public sealed override Summary Solve(ParseResult parsed, SolveRequest request)
    {
        var posed = Pose(parsed);
        var settings = request.Begin();

        // The problem's own plug-ins come first, so that --with and --without know them.
        settings = settings with { Configure = posed.Configure + settings.Configure, Particulars = posed.Particulars };
        var outcome = CapacitySolver.Solve(posed.Problem, settings, request.Cancellation);
        return new Summary(posed.CreateResult(outcome, request.Given.Options), unit)
        {
            InputNotes = posed.Notes,
            Design = outcome.Design is { } design ? Table(posed.Problem, design) : [],
        };
    }

    public sealed override Solver Formulate(ParseResult parsed, RunSettings settings)
    {
        var posed = Pose(parsed);
        var solver = CapacitySolver.CreateSolver(posed.Problem, settings.Formulation);
        posed.Configure?.Invoke(solver);
        return solver;
    }

    public override IEnumerable<ListedFormulation> List()
    {
        var network = Network.Of("example", ("A", "B"));
        var problem = new CapacityProblem(Name, network, [new Demand(0, 1, 1)], [new([new CapacityModule(1, 1)])], LinkSharing.Together);
        return ListFor(problem);
    }

    protected static List<ListedFormulation> ListFor(CapacityProblem problem) =>
    [
        .. CapacitySolver.Formulations
            .Where(name => CapacitySolver.Fits(problem, name))
            .Select(name => new ListedFormulation("", name, CapacitySolver.CreateSolver(problem, name))),
    ];

    protected abstract CapacityCase Pose(ParseResult parsed);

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
}
