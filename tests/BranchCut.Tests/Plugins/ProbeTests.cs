namespace BranchCut.Tests;

public class ProbeTests
{
    [Fact]
    public void A_probe_of_the_whole_problem_leaves_the_node_and_comes_back()
    {
        var model = RandomModels.Knapsack(seed: 3, items: 14);
        var solver = new Solver(model);
        var escapes = 0;
        void LookAround(HeuristicContext context)
        {
            double[] before = [.. context.Lower, .. context.Upper];
            using (var probe = context.ProbeWholeProblem())
            {
                escapes += probe.Solve().Objective < context.Objective - 1e-6 ? 1 : 0;
                probe.Reset();
            }

            double[] after = [.. context.Lower, .. context.Upper];
            Assert.Equal(before, after);
        }

        solver.Heuristics.Add("look", () => new InlineHeuristic(LookAround) { Schedule = new() { Share = 10, Slice = 1 } });
        AssertProves(Truth.Of(model), model, solver.Solve(Bare with { Heuristics = ["look"] }));
        Assert.InRange(escapes, 1, int.MaxValue);
    }
}
