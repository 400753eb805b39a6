using BranchCut.Peers.Solvers;

namespace BranchCut.Peers;

/// <summary>Runs a peer on an MPS file: silently, on one thread, and safely from several threads at once.</summary>
public static class PeerSolver
{
    /// <summary>Solves the model in <paramref name="mpsPath"/>, a file whose name ends in <c>.mps</c>.</summary>
    /// <exception cref="FileNotFoundException">There is no such file.</exception>
    /// <exception cref="InvalidDataException">The peer cannot read the file.</exception>
    public static PeerResult Solve(Peer peer, string mpsPath, PeerLimits? limits = null)
    {
        limits ??= new PeerLimits();
        if (limits is not { TimeLimit: null or >= 0, Gap: >= 0, Seed: >= 0 })
        {
            throw new ArgumentOutOfRangeException(nameof(limits), limits, "No limit may be negative.");
        }

        if (!File.Exists(mpsPath))
        {
            throw new FileNotFoundException($"There is no file '{mpsPath}'.", mpsPath);
        }

        // HiGHS keeps a scheduler per thread and resets it when an instance is destroyed, so stay off the caller's thread.
        var run = Task.Factory.StartNew(
            () => Run(peer, mpsPath, limits), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return run.GetAwaiter().GetResult();
    }

    private static PeerResult Run(Peer peer, string mpsPath, PeerLimits limits)
    {
        var clock = new Deadline(limits.TimeLimit);
        var result = peer switch
        {
            Peer.Highs => HighsPeer.Solve(mpsPath, limits, clock),
            Peer.Scip => ScipPeer.Solve(mpsPath, limits, clock),
            Peer.CpSat => CpSatPeer.Solve(mpsPath, limits, clock),
            _ => throw new ArgumentOutOfRangeException(nameof(peer), peer, "There is no such peer."),
        };

        // Without an optimum, what the solvers leave in their objective and bound means nothing.
        var hasValues = result.Status is PeerStatus.Optimal or PeerStatus.Feasible or PeerStatus.Unknown;
        return result with
        {
            Objective = hasValues ? Finite(result.Objective) : null,
            Bound = hasValues ? Finite(result.Bound) : null,
            Seconds = clock.Elapsed,
        };
    }

    private static double? Finite(double? value) => value is > -1e20 and < 1e20 ? value : null;
}
