namespace BranchCut.Cli;

/// <summary>The options of every <c>solve</c>.</summary>
internal sealed class SearchFlags
{
    private const double Year = 3.2e7;

    private readonly Flag timeLimit = new("--time-limit", "S", "Seconds for all of the run.");
    private readonly Flag nodeLimit = new("--node-limit", "N", "The most nodes to solve.");
    private readonly Flag memoryLimit = new("--memory-limit", "MB", "The size of the process at which the search stops.");
    private readonly Flag gap = new("--gap", "G", "The relative gap that counts as optimal. Default: 0 for whole objectives, else 1e-4.");
    private readonly Flag threads = new("--threads", "N", "Default: all cores.");
    private readonly Flag seed = new("--seed", "N", "The seed of every random choice. Default: 1.");
    private readonly Flag formulation = new("--formulation", "NAME", "The model. 'branchcut list' has its names, and the next five's.");
    private readonly Flag branching = new("--branching", "NAME", "The branching rule.");
    private readonly Flag nodeSelection = new("--node-selection", "NAME", "The node selector.");
    private readonly Flag separators = new("--separators", "A,B|none", "The separators.");
    private readonly Flag heuristics = new("--heuristics", "A,B|none", "The heuristics.");
    private readonly Flag without = new("--without", "A,B", "Separators and heuristics to leave out of the defaults.");
    private readonly PluginFlag plugins = new();

    public Option[] Options =>
    [
        timeLimit, nodeLimit, memoryLimit, gap, threads, seed,
        formulation, branching, nodeSelection, separators, heuristics, without, plugins,
    ];

    public RunSettings Read(ParseResult parsed) => new()
    {
        Formulation = formulation.Text(parsed),
        Configure = plugins.Load(parsed) + (without.List(parsed) is { } names ? solver => LeaveOut(solver, names) : null),
        PluginAssemblies = plugins.Names(parsed),
        Options = new SolverOptions
        {
            TimeLimit = timeLimit.Number(parsed, 0) is { } seconds ? TimeSpan.FromSeconds(Math.Min(seconds, 100 * Year)) : null,
            NodeLimit = nodeLimit.Whole(parsed, 0),
            MemoryLimit = memoryLimit.Whole(parsed, 1, int.MaxValue) * (1 << 20),
            Gap = gap.Number(parsed, 0, 1),
            Threads = (int?)threads.Whole(parsed, 1, 1024),
            Seed = (int?)seed.Whole(parsed, 0, int.MaxValue) ?? new SolverOptions().Seed,
            Branching = branching.Text(parsed),
            NodeSelection = nodeSelection.Text(parsed),
            Separators = separators.List(parsed),
            Heuristics = heuristics.List(parsed),
        },
    };

    private static void LeaveOut(Solver solver, IReadOnlyList<string> names)
    {
        List<string> known = [.. solver.Separators.Names, .. solver.Heuristics.Names];
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"--without names \"{unknown}\"; the choices here are {string.Join(", ", known)}");
        }

        solver.Separators.SetDefaults([.. solver.Separators.Defaults.Except(names)]);
        solver.Heuristics.SetDefaults([.. solver.Heuristics.Defaults.Except(names)]);
    }
}
