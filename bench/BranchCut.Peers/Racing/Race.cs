using static BranchCut.Peers.Racing.Formats;

namespace BranchCut.Peers.Racing;

/// <summary>Runs <c>branchcut</c> and the peers on cases, each run in a process of its own.</summary>
internal sealed class Race(RaceSettings settings, Action<Run> finished)
{
    private readonly Lock reporting = new();

    private string[] Limits =>
        ["--time-limit", Exact(settings.TimeLimit), .. settings.Seed is { } seed ? new[] { "--seed", Exact(seed) } : []];

    /// <summary>All runs, in the order of the cases and ours first, however many ran at once.</summary>
    public async Task<IReadOnlyList<Run>> RunAsync(IReadOnlyList<SuiteCase> cases, CancellationToken cancellation)
    {
        var models = Directory.CreateTempSubdirectory("branchcut-peers-");
        try
        {
            var jobs = cases.SelectMany((entry, i) => JobsOf(entry, Path.Combine(models.FullName, $"{i}.mps"), cancellation)).ToList();
            var runs = new Run[jobs.Count];
            var options = new ParallelOptions { MaxDegreeOfParallelism = settings.Jobs, CancellationToken = cancellation };
            await Parallel.ForAsync(0, jobs.Count, options, async (i, _) =>
            {
                runs[i] = await jobs[i]();
                lock (reporting)
                {
                    finished(runs[i]);
                }
            });
            return runs;
        }
        finally
        {
            models.Delete(recursive: true);
        }
    }

    private IEnumerable<Func<Task<Run>>> JobsOf(SuiteCase entry, string model, CancellationToken cancellation)
    {
        string[] solve = ["solve", .. entry.Arguments, "--threads", "1", .. Limits, "--json"];
        yield return () => TimeAsync(entry, null, settings.BranchCut, solve, cancellation);

        string[] export = ["export", .. entry.Arguments, "--formulation", "paper", "--output", model];
        var exported = new Lazy<Task<ProcessOutcome>>(
            () => ChildProcess.RunAsync(settings.BranchCut, export, settings.DataFolder, settings.ExportPatience, cancellation));
        foreach (var peer in settings.Peers)
        {
            yield return async () => await RunPeerAsync(entry, peer, model, await exported.Value, cancellation);
        }
    }

    private async Task<Run> RunPeerAsync(SuiteCase entry, Peer peer, string model, ProcessOutcome export, CancellationToken cancellation)
    {
        if (export.ExitCode != 0 || !File.Exists(model))
        {
            return new Run(entry, peer, new PeerResult(PeerStatus.Unknown), Failure.ExportFailed, export.Explanation);
        }

        string[] solve = ["solve", Spelling.Of(peer), model, "--gap", Exact(entry.Gap), .. Limits];
        return await TimeAsync(entry, peer, Checkout.ThisProgram, solve, cancellation);
    }

    private async Task<Run> TimeAsync(SuiteCase entry, Peer? peer, string program, string[] arguments, CancellationToken cancellation)
    {
        var outcome = await ChildProcess.RunAsync(program, arguments, settings.DataFolder, settings.Patience, cancellation);

        // Exit code 1 says only that no design was found.
        if (outcome.ExitCode is 0 or 1 && ResultJson.Read(outcome.Output) is { } result)
        {
            return new Run(entry, peer, result with { Seconds = outcome.Seconds });
        }

        var failure = outcome.ExitCode is null ? Failure.Overran : Failure.Crashed;
        return new Run(entry, peer, new PeerResult(PeerStatus.Unknown, Seconds: outcome.Seconds), failure, outcome.Explanation);
    }
}
