namespace BranchCut.Cli;

internal sealed class RobustCommand() : ProblemCommand("robust", "Robust DWDM provisioning (Karasan, Pinar and Yaman).")
{
    private readonly RobustFlags flags = new();
    private readonly Flag uncertainty = new("--uncertainty", ["none", "hose", "interval"], "The traffic that the design must carry.");
    private readonly Flag budget = new("--budget", "GAMMA", "interval: how many demands can peak at once. Default: half of them.");
    private readonly Flag hoseBounds = new("--hose-bounds", "FILE", "hose: CSV with node,bound. Default: the sum of a node's demands.");

    public override Summary Solve(ParseResult parsed, SolveRequest request)
    {
        List<string> notes = [];
        var problem = Problem(parsed, notes);
        if (Planning.BuysNothing)
        {
            notes.AddRange(problem.Notes);
            problem = RobustFailures.OnInstalled(problem);
        }

        var outcome = RobustSolver.Solve(problem, request.Begin(), start: null, request.Cancellation);
        var summary = new Summary(RobustResult.Create(problem, outcome, request.Given.Options), "dollars") { InputNotes = notes };
        if (outcome.Design is not { } design)
        {
            return summary;
        }

        var bill = RobustVerifier.BillOf(problem, design);
        var network = problem.Network;
        static string[] Fact(string name, BillItem item) => [name, $"{Figures.Value(item.Count)}, for {Figures.Value(item.Cost)} dollars"];
        string[] LinkRow(Link link) =>
        [
            network.NameOf(link.Source), network.NameOf(link.Target),
            $"{design.Fibers[link.Index]}", $"{design.Channels[link.Index]}", Figures.Value(Math.Round(bill.Loads[link.Index], 1)),
        ];
        return summary with
        {
            Design = [["source", "target", "fibers", "channels", "worst load"], .. network.Links.Select(LinkRow)],
            Failures = new RobustFailures(problem, design),
            Facts = [Fact("terminals", bill.Terminals), Fact("regenerators", bill.Regenerators), Fact("amplifiers", bill.Amplifiers)],
        };
    }

    public override Solver Formulate(ParseResult parsed, RunSettings settings) =>
        RobustSolver.CreateSolver(Problem(parsed, []), settings.Formulation);

    public override string CompactFormulation(ParseResult parsed) => "compact";

    public override IEnumerable<ListedFormulation> List()
    {
        var network = Network.Of("example", ("A", "B", 500));
        var problem = new RobustProblem(network, Demands.AllPairs(network), new HoseUncertainty());
        return RobustSolver.Formulations.Select(name => new ListedFormulation("", name, RobustSolver.CreateSolver(problem, name)));
    }

    protected override void AddOptions(Command command)
    {
        flags.AddTo(command);
        Array.ForEach<Option>([uncertainty, budget, hoseBounds], command.Add);
    }

    private RobustProblem Problem(ParseResult parsed, List<string> notes)
    {
        var kind = uncertainty.Choice(parsed);
        if (kind != "interval")
        {
            budget.Forbid(parsed, "needs --uncertainty interval");
        }

        if (kind != "hose")
        {
            hoseBounds.Forbid(parsed, "needs --uncertainty hose");
        }

        return flags.Read(parsed, notes, UncertaintyOf, usesDeviations: kind == "interval", Planning);

        Uncertainty UncertaintyOf(Network network, TrafficHistory? history) => kind switch
        {
            "hose" => hoseBounds.Text(parsed) is { } file
                ? HoseUncertainty.Read(file, network, notes)
                : history?.Hose ?? new HoseUncertainty(),
            "interval" => new IntervalUncertainty(budget.Number(parsed, 0)),
            _ => Uncertainty.None,
        };
    }
}
