namespace BranchCut.Cli;

internal sealed class MipCommand() : ProblemCommand("mip", "A general mixed-integer program.")
{
    private readonly Argument<string> file = new("FILE.mps") { Description = "Free or fixed MPS, which may be gzipped." };

    protected override string? WhyNoLinks => "a general model has no links";

    protected override string? WhyNoLimits => "a general model has no paths";

    public override Summary Solve(ParseResult parsed, SolveRequest request)
    {
        var model = ModelFile.ReadMps(parsed.GetValue(file)!);
        var outcome = MipSolver.Solve(model, request.Begin(), request.Cancellation);
        return new Summary(MipResult.Create(model, outcome, request.Given.Options), Unit: "");
    }

    public override Solver Formulate(ParseResult parsed, RunSettings settings) => new(ModelFile.ReadMps(parsed.GetValue(file)!));

    public override IEnumerable<ListedFormulation> List() => [];

    protected override void AddOptions(Command command) => command.Add(file);
}
