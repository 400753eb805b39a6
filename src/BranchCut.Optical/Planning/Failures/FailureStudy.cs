namespace BranchCut.Optical;

/// <summary>Cuts each link of a routed network in turn. Nothing is bought: only what is installed can help.</summary>
/// <param name="network">The network.</param>
/// <param name="routes">The working routes, and the traffic that is blocked before any cut.</param>
internal abstract class FailureStudy(Network network, IReadOnlyList<StoredRoute> routes)
{
    // Without a time limit, one hard link must not hold up the whole table.
    private const long WorkPerLink = 5_000_000;

    public Network Network => network;

    /// <summary>Whether the routing carries all traffic while no link is cut.</summary>
    public bool IsWhole => routes.All(route => route.Role != RouteRole.Blocked);

    protected IReadOnlyList<StoredRoute> Routes => routes;

    /// <summary>One entry for each link. The links share the time that the options have left.</summary>
    public List<LinkFailure> Run(SolverOptions options, CancellationToken cancellation)
    {
        var limits = new SharedLimits(options, new EffortLog(), cancellation);
        var failures = new List<LinkFailure>();
        foreach (var link in network.Links)
        {
            var share = new SolverOptions
            {
                Threads = options.Threads,
                Seed = options.Seed,
                NodeLimit = options.NodeLimit,
                MemoryLimit = options.MemoryLimit,
                TimeLimit = limits.TimeLeft / (network.Links.Count - link.Index),
                WorkLimit = options.TimeLimit is null ? WorkPerLink : null,
            };
            failures.Add(Cut(link.Index, limits.FindInterruption() is null ? new RunSettings { Options = share } : null, cancellation));
        }

        return failures;
    }

    protected static bool Crosses(StoredRoute route, int link) =>
        route.Role == RouteRole.Working && route.Path!.Arcs.ContainsAny(2 * link, (2 * link) + 1);

    /// <param name="link">The link that is cut.</param>
    /// <param name="settings">What a search may spend on it, or null if a limit is reached and none may start.</param>
    /// <param name="cancellation">Ends that search.</param>
    protected abstract LinkFailure Cut(int link, RunSettings? settings, CancellationToken cancellation);
}
