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
        var isSaved = search.Options.OnCheckpoint is not null;
        using (isSaved ? new CheckpointTimer(search, () => Publish(hasEnded: false)) : null)
        {
            RunWorkers();
        }

        crash?.Throw();
        if (search.Failure is { IsMisuse: true } misuse)
        {
            // A subproblem's failure is that of the search around it.
            throw search.Solver.Parent is null ? new SolverInputException(misuse.Message) : misuse;
        }

        if (isSaved)
        {
            Publish(hasEnded: true);
        }

        return Summarize();
    }

    /// <summary>The search as it stands. Only once it has ended can a worker's own cuts be read.</summary>
    public SavedSearch Save(bool hasEnded)
    {
        var used = workers.OfType<Worker>().ToList();
        return new SearchWriter(search).Write(used.Sum(worker => worker.Work), hasEnded ? used.MaxBy(worker => worker.Work) : null);
    }

    // A search is worth more than its checkpoint, so it goes on whatever happens here.
    private void Publish(bool hasEnded)
    {
        try
        {
            if (search.HasBegun && search.Reason != StopReason.KnownSolutionLost)
            {
                search.Options.OnCheckpoint!(new Checkpoint(Save(hasEnded)));
            }
        }
        catch (Exception failure)
        {
            search.Warn($"A checkpoint was not saved: {failure.Message}");
        }
    }

    private void RunWorkers()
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
        var whenExhausted = search.Resumed?.Saved.Part is null ? StopReason.NumericalTrouble : StopReason.Finished;
        var reason = search.Failure?.Reason
            ?? (!isProved ? search.Reason ?? whenExhausted : progress.Gap > 0 ? StopReason.GapLimit : StopReason.Finished);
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
