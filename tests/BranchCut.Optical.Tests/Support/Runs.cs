using BranchCut.Peers;

namespace BranchCut.Optical.Tests;

internal static class Runs
{
    /// <summary>Settings for an exact run. Without heuristics, the search itself must find the optimum, so a wrong cut shows.</summary>
    public static RunSettings Exact(string? formulation = null, bool heuristics = true, int threads = 1) => new()
    {
        Formulation = formulation,
        Options = new SolverOptions
        {
            Threads = threads,
            Gap = 0,
            Heuristics = heuristics ? null : [],
            TimeLimit = TimeSpan.FromMinutes(2),
        },
    };

    /// <summary>A model's optimum by a peer, or null if it is infeasible.</summary>
    public static double? PeerOptimum(Model model)
    {
        using var folder = new ScratchFolder();
        var path = folder.PathOf("model.mps");
        AtomicFile.Write(path, writer => ModelFile.WriteMpsWithSense(model, writer));
        var result = PeerSolver.Solve(Peer.Highs, path, new PeerLimits(TimeLimit: 60));
        Assert.Contains(result.Status, new[] { PeerStatus.Optimal, PeerStatus.Infeasible, PeerStatus.InfeasibleOrUnbounded });
        return result.Objective;
    }

    public static void AssertOptimal(double expected, Outcome outcome, double relativeTolerance = 0)
    {
        Assert.Null(outcome.Failure);
        Assert.Equal(SolveStatus.Optimal, outcome.Status);
        Assert.Equal(expected, outcome.Objective!.Value, relativeTolerance * Math.Abs(expected));
        Assert.InRange(outcome.Bound!.Value, double.MinValue, expected + (relativeTolerance * Math.Abs(expected)));
    }

    /// <summary>The run proved this optimum, or that there is no design if it is null.</summary>
    public static void AssertProved(double? expected, Outcome outcome, double relativeTolerance = 0)
    {
        if (expected is { } optimum)
        {
            AssertOptimal(optimum, outcome, relativeTolerance);
            return;
        }

        Assert.Null(outcome.Failure);
        Assert.Equal(SolveStatus.Infeasible, outcome.Status);
    }

    public static long Found(Outcome outcome, string plugin) => outcome.Statistics.Plugins.Where(p => p.Name == plugin).Sum(p => p.Found);
}
