namespace BranchCut.Optical;

// How a run takes up earlier designs, and says why there is none.
internal sealed partial class Run<TDesign>
{
    // Enough for a local search to find a small expansion, and short beside the proof that came before.
    private const long ExplanationWork = 2_000_000;

    private readonly RunSettings settings;
    private TDesign? start;
    private TDesign? known;
    private Bottleneck? bottleneck;

    /// <summary>Whether a design is watched, so that no reduction may leave it out for its mirror image.</summary>
    public bool WatchesDesign => settings.KnownSolutionFile is not null;

    /// <summary>
    /// Reads the user's start and known solution, if there are any. It must come after the first model is built, since only then is it
    /// known whether the user's rows let a design in from outside.
    /// </summary>
    public void Recall(Repair<TDesign> repair)
    {
        if (settings.KnownSolutionFile is { } watched)
        {
            known = repair.Read(watched) is { KeptShare: > 1 - Accuracy } whole && verify(whole.Design).IsValid
                ? whole.Design
                : throw new InputException(watched, "its design is no solution of this problem, so it cannot be the known one");
        }

        if (settings.StartFile is not { } path)
        {
            return;
        }

        if (repair.Read(path) is not { } repaired || verify(repaired.Design) is not { IsValid: true } verdict)
        {
            Note("The start could not be made to fit within the limits, so none of it was kept.");
            return;
        }

        start = repaired.Design;
        var percent = Math.Floor((1000 * repaired.KeptShare) + Accuracy) / 10;
        Note(FormattableString.Invariant($"The start kept the routes of {percent}% of the traffic, and costs {verdict.Objective:0.###}."));
        Offer(start, verdict.Objective, "start");
    }

    /// <summary>The options that are left, with the best design as the start, and with the known solution.</summary>
    /// <param name="encode">The solution that stands for a design, given what adds a priced column.</param>
    public SolverOptions OptionsFor(Func<TDesign, Func<Column, Variable>, double[]> encode)
    {
        SolutionEncoder? Encoder(TDesign? design) => design is null ? null : addColumn => encode(design, addColumn);
        return Limits.Remaining() with { EncodeStart = Encoder(Best ?? start), EncodeKnownSolution = Encoder(known) };
    }

    /// <summary>Takes the bottleneck that shows that there is no design, if there is one.</summary>
    public void RuleOut(Bottleneck? cause)
    {
        bottleneck ??= cause;
        RuleOut(cause?.ToString());
    }

    /// <summary>After a search: if it has proved that there is no design, says why.</summary>
    /// <param name="bottlenecks">The problem's limits.</param>
    /// <param name="solve">Solves the problem under other terms, and returns its design's capacities.</param>
    public void Explain(Bottlenecks bottlenecks, Func<LinkTerms, RunSettings, IReadOnlyList<int>?> solve)
    {
        if (!IsInfeasible)
        {
            return;
        }

        if (UserTerms.ChangeProblem)
        {
            Note("No design meets the rows that a plug-in has added together with the problem's own.");
            return;
        }

        var options = new SolverOptions { Threads = 1, Seed = Options.Seed, WorkLimit = ExplanationWork, TimeLimit = Limits.TimeLeft };
        bottleneck = bottlenecks.FindByExpanding(terms => solve(terms, new RunSettings { Options = options }));
        Note(bottleneck?.ToString() ?? "No routing fits within the most that the links may hold.");
    }
}
