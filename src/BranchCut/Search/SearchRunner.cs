using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace BranchCut;

/// <summary>Runs the workers of one search, and says what they have proved.</summary>
internal sealed class SearchRunner(SharedSearch search)
{
    private readonly Worker?[] workers = new Worker?[search.Threads];
    private ExceptionDispatchInfo? crash;

    public SolverResult Run()
    {
        var helpers = new List<Thread>();
        for (var index = 1; index < search.Threads; index++)
        {
            var own = index;
            helpers.Add(new Thread(() => RunWorker(own)) { IsBackground = true, Name = $"BranchCut worker {index}" });
            helpers[^1].Start();
        }

        RunWorker(0);
        helpers.ForEach(thread => thread.Join());
        crash?.Throw();
        if (search.Failure is { IsMisuse: true } misuse)
        {
            // A subproblem's failure is that of the search around it.
            throw search.Solver.Parent is null ? new SolverInputException(misuse.Message) : misuse;
        }

        return Summarize();
    }

    private void RunWorker(int index)
    {
        try
        {
            using var worker = new Worker(search, index);
            workers[index] = worker;
            worker.Run();
        }
        catch (SearchFailure failure)
        {
            search.Fail(failure);
        }
        catch (Exception exception)
        {
            crash ??= ExceptionDispatchInfo.Capture(exception);
            search.Stop(StopReason.Cancelled);
        }
    }

    private SolverResult Summarize()
    {
        var incumbent = search.Incumbent;
        var progress = search.Progress.Snapshot();

        // A lost solution shows that some deduction was wrong, so nothing that the search has proved can be believed.
        var isSound = search.Reason != StopReason.KnownSolutionLost;
        var isProved = isSound && search.Open.Bound >= incumbent.Cutoff;
        var status = incumbent.Solution is null
            ? isProved ? SolveStatus.Infeasible : SolveStatus.Unknown
            : isProved ? SolveStatus.Optimal : SolveStatus.Feasible;
        var reason = search.Failure?.Reason
            ?? (!isProved ? search.Reason ?? StopReason.NumericalTrouble : progress.Gap > 0 ? StopReason.GapLimit : StopReason.Finished);
        var used = workers.OfType<Worker>().ToList();
        return new SolverResult
        {
            Status = status,
            StopReason = reason,
            Solution = incumbent.Solution,
            Bound = isSound ? progress.Bound : null,
            Failure = search.Failure?.Message,
            FailureCause = search.Failure?.InnerException,
            Warnings = search.Warnings,
            Statistics = new SolverStatistics
            {
                Seconds = progress.Seconds,
                Nodes = progress.Nodes,
                Threads = search.Threads,
                GapLimit = search.Gap,
                RootLpBound = InModelSense(search.RootLpBound),
                RootBound = InModelSense(Math.Min(search.RootBound ?? double.NegativeInfinity, incumbent.Value)),
                LpSolves = used.Sum(worker => worker.Relaxation.Solves),
                LpIterations = used.Sum(worker => worker.Relaxation.Iterations),
                LpSeconds = used.Sum(worker => worker.Relaxation.Ticks) / (double)Stopwatch.Frequency,
                Work = used.Sum(worker => worker.Work),
                Plugins = search.Plugins.Statistics(),
                History = [.. search.Progress.History, progress],
            },
        };
    }

    private double? InModelSense(double? value) =>
        value is { } known && double.IsFinite(known) ? (search.Problem.Sense * known) + 0.0 : null;
}
