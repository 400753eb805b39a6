using System.Collections.Concurrent;

namespace BranchCut;

/// <summary>
/// Branch-and-cut-and-price on one model. It starts with the built-in plug-ins; add your own, then call <see cref="Solve"/>.
/// </summary>
public sealed class Solver
{
    private readonly SolveLock solveLock = new();

    /// <summary>A solver for a model, which is read when <see cref="Solve"/> is called.</summary>
    public Solver(Model model)
    {
        Model = model;
        Separators = new("separator", solveLock);
        LazyConstraints = new("lazy constraint", solveLock);
        Pricers = new("pricer", solveLock);
        Relaxators = new("relaxator", solveLock);
        BranchingRules = new("branching rule", solveLock);
        NodeSelectors = new("node selector", solveLock);
        Heuristics = new("heuristic", solveLock);
        Observers = new("observer", solveLock);
        LpFactory = shouldStop => new HighsSolver(shouldStop, UsesSteepestEdge);
        BuiltInPlugins.AddTo(this);
    }

    /// <summary>Raised on each worker's thread when that worker ends, so that plug-ins can free what they hold for the thread.</summary>
    public event EventHandler? WorkerEnding;

    /// <summary>The version of HiGHS that solves the relaxations.</summary>
    /// <exception cref="SolverInputException">HiGHS does not load. The message says where it was looked for.</exception>
    public static string HighsVersion => HighsLibrary.Version;

    /// <summary>The model.</summary>
    public Model Model { get; }

    /// <summary>The separators, chosen by <see cref="SolverOptions.Separators"/>.</summary>
    public PluginCatalog<ISeparator> Separators { get; }

    /// <summary>The lazy constraints. They are part of the model, so options cannot turn them off.</summary>
    public PluginCatalog<ILazyConstraint> LazyConstraints { get; }

    /// <summary>The pricers. They are part of the model, so options cannot turn them off.</summary>
    public PluginCatalog<IPricer> Pricers { get; }

    /// <summary>The relaxators, chosen by <see cref="SolverOptions.Relaxators"/>.</summary>
    public PluginCatalog<IRelaxator> Relaxators { get; }

    /// <summary>The branching rules. <see cref="SolverOptions.Branching"/> names one; else the last default is used.</summary>
    public PluginCatalog<IBranchingRule> BranchingRules { get; }

    /// <summary>The node selectors. <see cref="SolverOptions.NodeSelection"/> names one; else the last default is used.</summary>
    public PluginCatalog<INodeSelector> NodeSelectors { get; }

    /// <summary>The heuristics, chosen by <see cref="SolverOptions.Heuristics"/>.</summary>
    public PluginCatalog<IHeuristic> Heuristics { get; }

    /// <summary>The observers.</summary>
    public PluginCatalog<ISearchObserver> Observers { get; }

    /// <summary>How much is separated, and how long cuts are kept.</summary>
    public CutSettings Cuts { get; set; } = new();

    /// <summary>
    /// Whether the dual simplex prices by steepest edge rather than by Devex. Its weights are costly to set up after each change
    /// of rows or basis, so it pays only where a node takes hundreds of iterations.
    /// </summary>
    public bool UsesSteepestEdge { get; set; }

    internal Func<Func<bool>, ILpSolver> LpFactory { get; set; }

    /// <summary>The search that this one is a heuristic of.</summary>
    internal SharedSearch? Parent { get; init; }

    internal StoredTypes StoredTypes { get; } = new();

    internal ConcurrentQueue<SavedSearch> Offers { get; } = new();

    /// <summary>
    /// Tells checkpoints how to hold objects of a type: column keys, row extensions, or a relaxator's warm starts. Equal objects must
    /// give equal text. Cuts and warm starts of other types are left out, and in a huge tree a node may get another's warm start.
    /// </summary>
    /// <param name="name">The type's name in the checkpoint.</param>
    /// <param name="write">Gives an object's text. It is called while the search runs, on another thread.</param>
    /// <param name="read">Makes an equal object from that text.</param>
    public void Store<T>(string name, Func<T, string> write, Func<string, T> read)
        where T : notnull => StoredTypes.Add(name, write, read);

    /// <summary>
    /// A hash of the model and of the names of its pricers and lazy constraints. It cannot cover data that only those hold, so put
    /// what tells such instances apart into the model's name.
    /// </summary>
    public string Fingerprint() => ModelFingerprint.Of(this);

    /// <summary>
    /// Hands the running search the solution in a checkpoint of the same model. Any thread may call it. The solution is checked like
    /// any other, after the next node.
    /// </summary>
    public void Offer(Checkpoint checkpoint) => Offers.Enqueue(checkpoint.Search);

    /// <summary>
    /// Searches until the gap is closed or a limit is reached. Either way the result has the best solution and a valid bound.
    /// </summary>
    /// <exception cref="SolverInputException">
    /// An option is out of range or names no plug-in, HiGHS does not load, a plug-in tries to change the model, or a solution
    /// contradicts <see cref="Model.ObjectiveStep"/> or a bound that rests on a user's plug-in, or the checkpoint is another model's.
    /// </exception>
    public SolverResult Solve(SolverOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new SolverOptions();
        Validate(options);
        RequireSolvableNumbers();
        solveLock.Enter();
        Model.Lock.Enter();
        try
        {
            return new SearchSeries(this, options, cancellation).Solve();
        }
        finally
        {
            Model.Lock.Exit();
            solveLock.Exit();
        }
    }

    /// <summary>
    /// The plug-ins from outside BranchCut that a bound rests on under these options, each as in <c>the separator "mine"</c>.
    /// They are the suspects when a valid solution lies beyond the bound.
    /// </summary>
    internal IReadOnlyList<string> UserPlugins(SolverOptions options) =>
    [
        .. Separators.OfUser(Separators.Choose(options.Separators)),
        .. LazyConstraints.OfUser(LazyConstraints.Defaults),
        .. Pricers.OfUser(Pricers.Defaults),
        .. Relaxators.OfUser(Relaxators.Choose(options.Relaxators)),
        .. BranchingRules.OfUser([BranchingRules.ChooseOne(options.Branching)]),
        .. Heuristics.OfUser(Heuristics.Choose(options.Heuristics)),
    ];

    /// <summary>Checks the options as <see cref="Solve"/> does, without solving.</summary>
    /// <exception cref="SolverInputException">An option is out of range, or names no plug-in.</exception>
    public void Validate(SolverOptions options)
    {
        options.Validate(Model);
        Separators.Choose(options.Separators);
        Heuristics.Choose(options.Heuristics);
        Relaxators.Choose(options.Relaxators);
        BranchingRules.ChooseOne(options.Branching);
        NodeSelectors.ChooseOne(options.NodeSelection);
        if (options.OnCheckpoint is not null && Pricers.Defaults.Count > 0 && StoredTypes.IsEmpty)
        {
            throw new SolverInputException("a checkpoint holds priced columns, so Solver.Store must be told how to write their keys");
        }
    }

    internal void OnWorkerEnding() => WorkerEnding?.Invoke(this, EventArgs.Empty);

    // HiGHS refuses larger coefficients, and takes 1e20 for infinity.
    private void RequireSolvableNumbers()
    {
        foreach (var variable in Model.Variables)
        {
            if (variable.Lower >= 1e20 || variable.Upper <= -1e20)
            {
                throw new SolverInputException($"the bounds of \"{variable.Name}\" leave it no value below 1e20 in size");
            }
        }

        foreach (var constraint in Model.Constraints)
        {
            var row = constraint.Row;
            if (row.Lower >= 1e20 || row.Upper <= -1e20 || row.Coefficients.ToArray().Any(a => Math.Abs(a) >= 1e15))
            {
                throw new SolverInputException($"\"{constraint.Name}\" needs coefficients below 1e15 and an activity below 1e20 in size");
            }
        }
    }
}
