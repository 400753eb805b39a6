using CsCheck;

namespace BranchCut.Tests;

public sealed class RescalingTests
{
    private const int Models = 1000;

    [Theory]
    [InlineData(1, true, false)]
    [InlineData(2, false, false)]
    [InlineData(3, false, true)]
    public void Powers_of_ten_and_unused_penalties_never_change_the_answer(ulong seed, bool isBare, bool isLazy)
    {
        SolverResult Solve(RescaledModel model) => model.CreateSolver(isLazy).Solve((isBare ? Bare : Exact) with { NodeLimit = 5000 });
        var random = new PCG(1, seed);
        var weakened = 0;
        for (var k = 0; k < Models; k++)
        {
            var state = random.ToString();
            var model = RescaledModel.Any.Generate(random, null, out _);
            var result = Solve(model);
            weakened += result.Status is SolveStatus.Feasible or SolveStatus.Unknown ? 1 : 0;
            if (!IsSound(model, result))
            {
                // CsCheck seeds only its first sample, so it gets the failing one, and shrinks from there.
                RescaledModel.Any.Sample(smaller => IsSound(smaller, Solve(smaller)), seed: state, iter: 20_000, threads: 1);
                Assert.Fail($"{result.Status} at {result.Objective} with the bound {result.Bound}: {model}");
            }
        }

        Assert.InRange(weakened, 0, Models / 50);
    }

    private static bool IsSound(RescaledModel model, SolverResult result)
    {
        if (result.Failure is not null || result.Status == SolveStatus.Unbounded)
        {
            return false;
        }

        if (model.Optimum() * model.CostFactor is not { } optimum)
        {
            return result.Solution is null;
        }

        var tolerance = 1e-4 * model.CostFactor;
        var least = result.Status == SolveStatus.Optimal ? result.Objective : result.Bound;
        return result.Status != SolveStatus.Infeasible && !(least > optimum + tolerance) && !(result.Objective < optimum - tolerance);
    }
}
