using System.CommandLine;

namespace BranchCut.Peers.Commands;

/// <summary><c>solve PEER FILE.mps</c>: one peer on one model.</summary>
internal sealed class SolveCommand : Command
{
    private readonly Argument<string> peer = new("PEER") { Description = "highs, scip or cp-sat." };
    private readonly Argument<string> model = new("FILE.mps") { Description = "The model." };
    private readonly Option<double?> timeLimit = NumberOptions.TimeLimit("Seconds. Default: no limit.");
    private readonly Option<int?> seed = NumberOptions.Seed();
    private readonly Option<double?> gap = NumberOptions.Create<double>(
        "--gap", "The relative gap that counts as optimal. Default: 0.", "a number from 0 to 1", value => value is >= 0 and <= 1);

    public SolveCommand()
        : base("solve", "Runs one peer on an MPS file and prints its result as JSON.")
    {
        Add(peer);
        Add(model);
        Add(timeLimit);
        Add(gap);
        Add(seed);
        SetAction(Solve);
    }

    private int Solve(ParseResult line)
    {
        var limits = new PeerLimits(line.GetValue(timeLimit), line.GetValue(gap) ?? 0, line.GetValue(seed) ?? 0);
        var result = PeerSolver.Solve(Spelling.Parse<Peer>(line.GetRequiredValue(peer)), line.GetRequiredValue(model), limits);
        line.InvocationConfiguration.Output.WriteLine(ResultJson.Write(result));
        return result.Objective is null ? 1 : 0;
    }
}
