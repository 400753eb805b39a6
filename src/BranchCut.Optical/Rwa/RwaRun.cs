using System.Diagnostics;

namespace BranchCut.Optical;

/// <summary>
/// The books of a run that goes through several searches and models: the best design, the proved bound, the effort and the
/// limits. Observers hear of these, never of the incumbent of a relaxation.
/// </summary>
internal sealed class RwaRun
{
    // A large case may never reach a model that has nodes, and a node limit must still end its run.
    private const long WorkPerNode = 1_000_000;

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly RwaProblem problem;
    private readonly RunSettings settings;
    private readonly CancellationToken cancellation;
    private readonly Run clock;
    private readonly List<ISearchObserver> observers;
    private readonly List<SearchProgress> history = [];
    private readonly EffortLog effort = new();
    private Outcome? lastSearch;
    private StopReason? stop;
    private string? failure;

    public RwaRun(RwaProblem problem, RunSettings settings, CancellationToken cancellation)
    {
        this.problem = problem;
        this.settings = settings;
        this.cancellation = cancellation;
        clock = new Run(settings, cancellation);
        Space = new RouteSpace(problem, problem.Paths);
        var solver = new Solver(new Model("rwa") { Meaning = Space.Meaning });
        settings.Configure?.Invoke(solver);
        solver.Validate(Options);
        observers = [.. solver.Observers.Defaults.Select(solver.Observers.Create)];
        Bound = Space.Wavelengths is null ? Math.Min(1, Space.Lightpaths) : Space.Unreachable;
    }

    /// <summary>The paths of the problem as it was posed.</summary>
    public RouteSpace Space { get; }

    public SolverOptions Options => settings.Options;

    public int Threads => Options.Threads ?? Environment.ProcessorCount;

    public IReadOnlyList<Placement> Best { get; private set; } = [];

    /// <summary>The value of <see cref="Best"/>.</summary>
    public int Objective { get; private set; } = int.MaxValue;

    public int Bound { get; private set; }

    /// <summary>Whether the gap is closed or a limit is reached.</summary>
    public bool IsOver => IsClosed || IsStopped;

    public bool IsStopped => (stop ??= FindLimitReached()) is not null;

    private bool HasDesign => Objective < int.MaxValue;

    private bool IsClosed => HasDesign && Objective - Bound <= (Options.Gap ?? 0) * Objective;

    private double Seconds => Stopwatch.GetElapsedTime(start).TotalSeconds;

    /// <summary>The least whole number that a computed bound proves, allowing for its rounding errors.</summary>
    public static int RoundUp(double bound) => (int)Math.Ceiling(Math.Max(0, bound - 1e-6 - (1e-9 * bound)));

    /// <summary>Takes a design if it is the best so far. Of too many wavelengths, the emptiest are blocked.</summary>
    public void Offer(IEnumerable<Placement> placements, string finder)
    {
        var kept = Placement.KeepFullest(placements, Space.Wavelengths ?? int.MaxValue);
        var value = Space.Wavelengths is not null ? problem.Lightpaths - kept.Count : kept is [.., var last] ? last.Wavelength + 1 : 0;
        if (value < Objective)
        {
            Best = kept;
            Objective = value;
            effort.CountIncumbent(finder);
            Report(SearchEventKind.Incumbent, finder);
        }
    }

    /// <summary>Takes a bound, which must hold for the problem as it was posed.</summary>
    public void Raise(double bound)
    {
        if (RoundUp(bound) > Bound)
        {
            Bound = RoundUp(bound);
            Report(SearchEventKind.Bound);
        }
    }

    /// <summary>Runs a step that needs no LP and returns its work.</summary>
    public void Measure(string kind, string name, Func<long> step)
    {
        var before = Seconds;
        var work = step();
        effort.Add(new PluginStatistics(kind, name, 1, Seconds - before, 0, 0, 0), work);
        Report(SearchEventKind.Node);
    }

    /// <summary>Solves a model of which only the result matters, on one thread and within the run's limits.</summary>
    public SolverResult SolveAside(Solver solver, long? workLimit = null) =>
        Solve(solver, new SolverOptions { Threads = 1, Seed = Options.Seed, WorkLimit = workLimit }, countsNodes: false, cancellation);

    /// <summary>Searches an integer model with the user's plug-ins, until the run is over at the latest.</summary>
    /// <param name="solver">The model's solver.</param>
    /// <param name="workLimit">The most work for each thread.</param>
    /// <param name="takeBound">Called with the model's bound as it rises, and with infinity if the model is infeasible.</param>
    /// <param name="takeSolution">Called with each incumbent.</param>
    public SolverResult Search(Solver solver, long? workLimit, Action<double> takeBound, Action<Solution> takeSolution)
    {
        using var closed = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var wasClosed = IsClosed;
        solver.Model.Meaning ??= Space.Meaning;
        settings.Configure?.Invoke(solver);
        solver.Observers.SetDefaults();
        solver.Observers.Add("relay", () => new Relay(Hear));
        var options = Options with { WorkLimit = workLimit, NodeLimit = Options.NodeLimit - effort.Nodes };
        var result = Solve(solver, options, countsNodes: true, closed.Token);
        lastSearch = Outcome.Of(solver, Options, result, solver.Model.Name);
        if ((result.Status == SolveStatus.Infeasible ? double.PositiveInfinity : result.Bound) is { } bound)
        {
            takeBound(bound);
        }

        return result;

        void Hear(SearchEvent searchEvent)
        {
            if (searchEvent.Kind == SearchEventKind.Incumbent)
            {
                takeSolution(searchEvent.Incumbent!);
            }

            takeBound(searchEvent.Progress.Bound ?? 0);
            Report(SearchEventKind.Node, nodes: searchEvent.Progress.Nodes);
            if (IsClosed && !wasClosed)
            {
                closed.Cancel();
            }
        }
    }

    /// <summary>The outcome, with the best design verified.</summary>
    public Outcome<RwaDesign> Finish(string formulation, params IReadOnlyList<string> notes)
    {
        var lightpaths = Best.OrderBy(placed => placed.Commodity)
            .Select(placed => new RwaLightpath(Space.Commodities[placed.Commodity].Demand, placed.Route, placed.Wavelength));
        var design = HasDesign ? new RwaDesign([.. lightpaths]) : null;
        if (design is not null && RwaVerifier.Verify(problem, design).RequireValid() is var value && (value != Objective || value < Bound))
        {
            throw new InvalidOperationException($"The design's value is {value}, outside the search's [{Bound}, {Objective}].");
        }

        var outcome = new Outcome
        {
            Status = IsClosed ? SolveStatus.Optimal : HasDesign ? SolveStatus.Feasible : SolveStatus.Unknown,
            StopReason = !IsClosed ? stop ?? StopReason.Finished : Bound < Objective ? StopReason.GapLimit : StopReason.Finished,
            Objective = HasDesign ? Objective : null,
            Bound = Bound,
            Notes = [.. notes, .. lastSearch?.Notes ?? []],
            Failure = failure,
            Setup = lastSearch?.Setup is { } setup ? setup with { Formulation = formulation } : null,
            Statistics = effort.Summarize() with
            {
                Seconds = Seconds,
                Threads = Threads,
                GapLimit = Options.Gap ?? 0,
                RootLpBound = lastSearch?.Statistics.RootLpBound,
                RootBound = lastSearch?.Statistics.RootBound,
                History = history,
            },
        };
        return new Outcome<RwaDesign>(outcome, design);
    }

    /// <summary>Ends the run, unless a limit has done so.</summary>
    public void GiveUp() => stop ??= FindLimitReached() ?? StopReason.NumericalTrouble;

    private SolverResult Solve(Solver solver, SolverOptions options, bool countsNodes, CancellationToken token)
    {
        long?[] workLimits = [options.WorkLimit, Options.WorkLimit - effort.Work is { } left ? Math.Max(0, left) : null];
        options = options with { Gap = 0, TimeLimit = clock.TimeLeft, MemoryLimit = Options.MemoryLimit, WorkLimit = workLimits.Min() };
        var result = solver.Solve(options, token);
        effort.Add(countsNodes ? result.Statistics : result.Statistics with { Nodes = 0, Plugins = [] });
        failure ??= result.Failure;
        var endsRun = result.Failure is not null || result.StopReason is StopReason.NodeLimit or StopReason.MemoryLimit;
        stop ??= endsRun ? result.StopReason : null;
        return result;
    }

    private StopReason? FindLimitReached() =>
        cancellation.IsCancellationRequested ? StopReason.Cancelled
        : clock.TimeLeft == TimeSpan.Zero ? StopReason.TimeLimit
        : effort.Work > Options.WorkLimit ? StopReason.WorkLimit
        : effort.Work / WorkPerNode > Options.NodeLimit ? StopReason.NodeLimit
        : Options.MemoryLimit is { } bytes && Environment.WorkingSet > bytes ? StopReason.MemoryLimit
        : null;

    private void Report(SearchEventKind kind, string? finder = null, long nodes = 0)
    {
        var progress = new SearchProgress(Seconds, effort.Nodes + nodes, 0, Bound, HasDesign ? Objective : null);
        if (kind != SearchEventKind.Node)
        {
            history.Add(progress);
        }

        observers.ForEach(observer => observer.Observe(new SearchEvent(kind, progress, null, finder)));
    }

    private sealed class Relay(Action<SearchEvent> hear) : ISearchObserver
    {
        public void Observe(SearchEvent searchEvent) => hear(searchEvent);
    }
}
