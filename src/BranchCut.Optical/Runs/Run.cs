namespace BranchCut.Optical;

/// <summary>
/// One run of a problem, through the stages that the problem gives it. It keeps the best design, the proved bound, the effort and
/// the limits. This file has those books, the gate that every design passes, and the one place where a status is decided.
/// </summary>
/// <typeparam name="TDesign">What the stages find.</typeparam>
internal sealed partial class Run<TDesign>
    where TDesign : class
{
    // The rounding error of a sum of costs, relative to it.
    private const double Rounding = 1e-12;

    // How far a design's cost may lie from its solution's, whose rows hold only within the engine's tolerance.
    private const double Accuracy = 1e-6;

    private readonly Func<TDesign, Verdict> verify;
    private readonly EffortLog effort = new();
    private readonly RunProgress progress = new();
    private readonly List<string> notes = [];
    private StopReason? stop;
    private string? failure;
    private bool isVerified;
    private bool isProvedBySearch;
    private bool isUnbounded;

    public Run(RunSettings? settings, Func<TDesign, Verdict> verify, CancellationToken cancellation)
    {
        this.settings = settings ??= new RunSettings();
        this.verify = verify;
        Options = settings.Options;
        Limits = new SharedLimits(Options, effort, cancellation);
        UserTerms = new UserTerms(settings);
        checkpoints = RunCheckpoints.For(settings);
    }

    /// <summary>The options as the user gave them.</summary>
    public SolverOptions Options { get; }

    public SharedLimits Limits { get; }

    public UserTerms UserTerms { get; }

    public int Threads => Options.Threads ?? Environment.ProcessorCount;

    public TDesign? Best { get; private set; }

    /// <summary>The value of <see cref="Best"/>.</summary>
    public double? Objective { get; private set; }

    /// <summary>No design is better than this. It is infinite once it is proved that there is none.</summary>
    public double? Bound { get; private set; }

    /// <summary>Whether the gap is closed, or there is no design.</summary>
    public bool IsSettled => IsInfeasible || IsWithinGap || isProvedBySearch || isUnbounded;

    public bool IsStopped => (stop ??= Limits.FindReached()) is not null;

    public bool IsOver => IsSettled || IsStopped;

    private bool IsInfeasible => Bound == double.PositiveInfinity;

    private bool IsWithinGap => Objective is { } value && value - Bound <= (GapLimit + Rounding) * Math.Abs(value);

    private bool IsSound => failure is null || (stop != StopReason.KnownSolutionLost && Bound is not null);

    private double GapLimit => Options.Gap ?? lastSearch?.Statistics.GapLimit ?? 0;

    /// <summary>Goes through the stages, until one fails or shows that there is no design.</summary>
    public Outcome<TDesign> Through(params ReadOnlySpan<Action> stages)
    {
        try
        {
            using var deadline = Deadline.Of(Limits);
            foreach (var stage in stages)
            {
                if (failure is null && !IsInfeasible)
                {
                    stage();
                }
            }
        }
        catch (DeadlineException exception)
        {
            stop ??= exception.Reason;
            notes.Add("A limit was reached before a model or a list of paths was complete.");
        }

        return Conclude();
    }

    /// <summary>
    /// The gate for a design that was found outside any model. Only a model knows a user's rows, so where there are any, the design
    /// is refused. The verifier sees the best design before it is shown.
    /// </summary>
    public void Offer(TDesign design, double cost, string finder)
    {
        if (!UserTerms.ChangeProblem && Keep(design, cost))
        {
            effort.CountIncumbent(finder);
            Report(SearchEventKind.Incumbent, finder);
        }
    }

    /// <summary>Takes a bound, which must hold for the problem as it was posed.</summary>
    public void Raise(double bound)
    {
        if (RaiseQuietly(bound) && !IsInfeasible)
        {
            Report(SearchEventKind.Bound);
        }
    }

    /// <summary>Takes the reason why there is no design, if there is one.</summary>
    public void RuleOut(string? cause)
    {
        if (cause is not null)
        {
            Bound = double.PositiveInfinity;
            notes.Add(cause);
        }
    }

    public void Note(string note) => notes.Add(note);

    /// <summary>Ends the run, unless a limit has done so.</summary>
    public void GiveUp(StopReason reason = StopReason.NumericalTrouble) => stop ??= Limits.FindReached() ?? reason;

    /// <summary>Runs a step that needs no LP and returns its work.</summary>
    public void Measure(string kind, string name, Func<long> step)
    {
        var before = Limits.Elapsed;
        var work = step();
        effort.Add(new PluginStatistics(kind, name, 1, (Limits.Elapsed - before).TotalSeconds, 0, 0, 0), work);
        Report(SearchEventKind.Node);
    }

    /// <summary>The gate for a design that a solution stands for, which has met the user's rows and lazy constraints.</summary>
    /// <returns>Its value. It can cost less than its solution, since it drops spare capacity that nobody asked for.</returns>
    private double Admit(TDesign design, Solution solution)
    {
        var cost = verify(design).RequireValid();
        var value = UserTerms.ChangeCosts ? solution.Objective : cost;
        if (Keep(design, value))
        {
            isVerified = !UserTerms.ChangeCosts;
        }

        return value;
    }

    private bool Keep(TDesign design, double value)
    {
        if (value >= Objective)
        {
            return false;
        }

        Best = design;
        Objective = value;
        isVerified = false;
        return true;
    }

    private bool RaiseQuietly(double bound)
    {
        // No cost of ours is negative.
        bound = UserTerms.ChangeCosts ? bound : Math.Max(0, bound);
        if (bound <= Bound)
        {
            return false;
        }

        Bound = bound;
        return true;
    }

    private Outcome<TDesign> Conclude()
    {
        Take(checkpoints is { IsOpen: true } ? checkpoints.Best : Books.Empty);
        var cost = VerifyBest();
        RequireConsistency();
        if (IsSound)
        {
            RecordBooks();
            notes.AddRange(checkpoints?.Close() ?? []);
        }

        var status = DecideStatus();
        var isClosed = Objective is { } value && value - Bound <= Rounding * Math.Abs(value);
        var bound = isClosed ? Objective : Bound;
        var outcome = new Outcome
        {
            Status = status,
            StopReason = DecideStopReason(status, isClosed),
            Objective = Objective,
            DesignCost = UserTerms.ChangeCosts ? cost : null,
            Bound = IsInfeasible ? null : bound,
            Notes = [.. notes.Distinct()],
            Failure = failure,
            Bottleneck = bottleneck,
            Earlier = checkpoints?.Earlier,
            Setup = lastSearch?.Setup,
            Statistics = SummarizeEffort(),
        };
        return new Outcome<TDesign>(UserTerms.Annotate(outcome), Best);
    }

    private double? VerifyBest()
    {
        if (Best is null || isVerified)
        {
            return Objective;
        }

        var cost = verify(Best).RequireValid();
        if (!UserTerms.ChangeCosts && Math.Abs(cost - Objective!.Value) > Accuracy * Math.Abs(cost))
        {
            throw new InvalidOperationException($"The design costs {cost}, where its finder claims {Objective}.");
        }

        return cost;
    }

    /// <summary>A design below the bound shows that some deduction was wrong, so that no bound of this run can be believed.</summary>
    private void RequireConsistency()
    {
        if (Objective is not { } value || Bound is not { } bound || bound <= value + (Accuracy * Math.Abs(value)) + Rounding)
        {
            return;
        }

        var contradiction = FormattableString.Invariant($"A verified design of {value} lies below the bound, {bound}.");
        if (UserTerms.Suspects.Count == 0)
        {
            throw new InvalidOperationException(contradiction);
        }

        failure ??= $"{contradiction} Suspect {string.Join(" or ", UserTerms.Suspects)}: it may have cut off a feasible design.";
        stop = StopReason.PluginFailure;
        Bound = null;
        isProvedBySearch = false;
    }

    private SolveStatus DecideStatus()
    {
        if (isUnbounded)
        {
            return SolveStatus.Unbounded;
        }

        if (Best is null)
        {
            return IsInfeasible ? SolveStatus.Infeasible : SolveStatus.Unknown;
        }

        return IsSettled ? SolveStatus.Optimal : SolveStatus.Feasible;
    }

    private StopReason DecideStopReason(SolveStatus status, bool isClosed)
    {
        if (failure is not null || status is SolveStatus.Feasible or SolveStatus.Unknown)
        {
            return stop ?? StopReason.Finished;
        }

        return status == SolveStatus.Optimal && !isClosed ? StopReason.GapLimit : StopReason.Finished;
    }

    private SolverStatistics SummarizeEffort() => effort.Summarize() with
    {
        Seconds = Limits.Elapsed.TotalSeconds,
        Threads = Threads,
        GapLimit = GapLimit,
        History = progress.History,
    };

    private SearchProgress Snapshot() =>
        new(Limits.Elapsed.TotalSeconds, effort.Nodes, 0, IsInfeasible ? null : Bound, Objective);

    private void Report(SearchEventKind kind, string? finder = null)
    {
        RecordBooks();
        progress.Report(kind, Snapshot(), finder);
    }
}
