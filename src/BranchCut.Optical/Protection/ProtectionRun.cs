namespace BranchCut.Optical;

/// <summary>
/// The searches of one run. With conversion there is one. Without, the problem with conversion comes first, for a bound and a
/// start; then max-half is solved again, finer each time, for as long as its lightpaths cannot be paired.
/// </summary>
internal sealed class ProtectionRun(ProtectionProblem problem, RunSettings settings, CancellationToken cancellation)
{
    private const long AssignmentWorkPerRoute = 30_000;
    private const long ReroutingWorkPerDemand = 5000;
    private const long MaxReroutingWork = 10_000_000;

    private readonly Run clock = new(settings, cancellation);
    private readonly HashSet<int> refined = [];
    private readonly List<string> notes = [];
    private PathPair[][]? allowed;
    private SolverStatistics spent = new();
    private ProtectionDesign? best;
    private double? bound;
    private double gapLimit;
    private bool hasProof;

    private bool IsStopping => clock.TimeLeft == TimeSpan.Zero || cancellation.IsCancellationRequested;

    private bool IsProved =>
        hasProof || (best is not null && problem.CostOf(best) - bound <= (gapLimit + 1e-9) * problem.CostOf(best));

    /// <summary>The local search alone.</summary>
    public Outcome<ProtectionDesign> Reroute()
    {
        allowed ??= AllowedPairs.Of(problem, () => IsStopping);
        var search = new DesignSearch(problem, allowed, settings.Options.Seed);
        var budget = settings.Options.WorkLimit ?? Math.Min(ReroutingWorkPerDemand * problem.Commodities.Count, MaxReroutingWork);
        spent = spent with { Work = search.Run(() => IsStopping, budget) };
        best = search.Best;
        var interruption = cancellation.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;
        return Conclude(new Outcome { StopReason = spent.Work >= budget ? StopReason.WorkLimit : interruption });
    }

    public Outcome<ProtectionDesign> Solve(string name)
    {
        allowed = AllowedPairs.Of(problem, () => IsStopping);
        var formulation = ProtectionSolver.Formulate(problem, name, allowed, refined);

        // The lists may have been cut short, and a search on them would bound another problem.
        if (allowed is not null && IsStopping)
        {
            return Reroute();
        }

        if (!problem.HasConversion && SolveWithConversion() is { Failure: not null } failed)
        {
            return Conclude(failed);
        }

        var passedAtOnce = true;
        while (true)
        {
            var outcome = Search(name, formulation);
            passedAtOnce &= outcome.Design?.PassedAtOnce ?? true;
            if (IsProved || outcome is not { Status: SolveStatus.Optimal, Design.Unpaired: [_, ..] unpaired })
            {
                var isTested = !problem.HasConversion && name is "max-half" or "paper" && outcome.Design is not null;
                best = isTested && best is not null ? best with { Matching = new MatchingTest(passedAtOnce, refined.Count) } : best;
                return Conclude(outcome);
            }

            // One flow for each request is exact, so this loses no design, and it ends once every demand is refined.
            refined.UnionWith(unpaired);
            formulation = ProtectionSolver.Formulate(problem, name, allowed, refined);
        }
    }

    /// <summary>Conversion is a relaxation, whose optimum often takes wavelengths at no cost. It gets half of each limit.</summary>
    private Outcome<Decoded> SolveWithConversion()
    {
        var options = Remaining() with { Start = null, KnownSolution = null };
        options = options with { TimeLimit = options.TimeLimit / 2, NodeLimit = options.NodeLimit / 2, WorkLimit = options.WorkLimit / 2 };
        var outcome = RunOnce("route", new RouteFormulation(problem.WithConversion(), allowed), options);
        if (outcome.Design?.Design is not { } converted)
        {
            return outcome;
        }

        var rank = outcome.Status == SolveStatus.Optimal ? "optimal design" : "best design found";
        notes.Add(FormattableString.Invariant($"With conversion, the {rank} costs {outcome.Objective}."));
        if (settings.Options.Heuristics?.Contains("rerouting") ?? true)
        {
            AssignWavelengths(converted);
        }

        return outcome;
    }

    private void AssignWavelengths(ProtectionDesign converted)
    {
        var search = new DesignSearch(problem, allowed, settings.Options.Seed);
        search.Adopt(converted);
        var budget = Math.Min(AssignmentWorkPerRoute * converted.Routes.Count, Remaining().WorkLimit ?? long.MaxValue);
        var work = search.Run(() => problem.CostOf(search.Best!) <= problem.CostOf(converted) || IsStopping, budget);

        spent = spent with { Work = spent.Work + work };
        best = search.Best;
    }

    private Outcome<Decoded> Search(string name, ProtectionFormulation formulation)
    {
        var solver = formulation.Solver;
        var options = Remaining();
        if (best is { } start)
        {
            solver.Heuristics.Add("start", () => new StartHeuristic(formulation, start));
            options = options with { Heuristics = options.Heuristics is { } chosen ? ["start", .. chosen] : null };
        }

        if (bound is { } least)
        {
            solver.Separators.Add("known-bound", () => new KnownBoundSeparator(solver.Model, least));
            options = options with { Separators = options.Separators is { } chosen ? ["known-bound", .. chosen] : null };
        }

        // With the proof in hand, the model only has to take the start, so that it is checked against the model's rows.
        var outcome = RunOnce(name, formulation, IsProved ? options with { TimeLimit = TimeSpan.Zero } : options);
        hasProof = outcome is { Status: SolveStatus.Optimal, Design.Design: not null };
        best = problem.Cheaper(problem.Cheaper(outcome.Design?.Design, formulation.BestEncoded), best);
        return outcome;
    }

    private Outcome<Decoded> RunOnce(string name, ProtectionFormulation formulation, SolverOptions options)
    {
        Verdict Verify(Decoded decoded) =>
            decoded.Design is { } design ? ProtectionVerifier.Verify(formulation.Problem, design) : new Verdict(decoded.Cost, []);
        var outcome = new Run(settings with { Options = options }, cancellation).Solve(name, formulation, Verify);
        bound = bound is null || outcome.Bound > bound ? outcome.Bound : bound;
        gapLimit = outcome.Statistics.GapLimit;
        notes.AddRange(outcome.Notes);
        spent = Sum(spent, outcome.Statistics);
        return outcome;
    }

    private SolverOptions Remaining()
    {
        static long? Less(long? limit, long used) => limit is >= 0 ? Math.Max(0, limit.Value - used) : limit;
        var options = settings.Options;
        return options with
        {
            TimeLimit = options.TimeLimit < TimeSpan.Zero ? options.TimeLimit : clock.TimeLeft,
            NodeLimit = Less(options.NodeLimit, spent.Nodes),
            WorkLimit = Less(options.WorkLimit, spent.Work),
        };
    }

    private Outcome<ProtectionDesign> Conclude(Outcome last)
    {
        double? objective = best is null ? null : ProtectionVerifier.Verify(problem, best).RequireValid();
        if (bound > objective + (1e-6 * (1 + objective)) || last.Status == SolveStatus.Infeasible)
        {
            throw new InvalidOperationException("The search has ruled out a design that exists.");
        }

        var isClosed = bound >= objective * (1 - 1e-9);
        var outcome = new Outcome
        {
            Status = IsProved ? SolveStatus.Optimal : best is null ? SolveStatus.Unknown : SolveStatus.Feasible,
            StopReason = !IsProved || last.Failure is not null ? last.StopReason : isClosed ? StopReason.Finished : StopReason.GapLimit,
            Objective = objective,
            Bound = isClosed ? objective : bound,
            Notes = notes,
            Failure = last.Failure,
            Setup = last.Setup,
            Statistics = spent,
        };
        return new Outcome<ProtectionDesign>(outcome, best);
    }

    /// <summary>The effort of both searches, with the later one's root and history.</summary>
    private static SolverStatistics Sum(SolverStatistics earlier, SolverStatistics later) => later with
    {
        Seconds = earlier.Seconds + later.Seconds,
        Nodes = earlier.Nodes + later.Nodes,
        LpSolves = earlier.LpSolves + later.LpSolves,
        LpIterations = earlier.LpIterations + later.LpIterations,
        LpSeconds = earlier.LpSeconds + later.LpSeconds,
        Work = earlier.Work + later.Work,
        RootLpBound = later.RootLpBound ?? earlier.RootLpBound,
        RootBound = later.RootBound ?? earlier.RootBound,
        Plugins = [.. earlier.Plugins, .. later.Plugins],
    };
}
