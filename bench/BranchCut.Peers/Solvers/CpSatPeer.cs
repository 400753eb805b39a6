using Google.OrTools.Sat;

namespace BranchCut.Peers.Solvers;

/// <summary>
/// CP-SAT with one worker. It knows only finite domains, so a variable without a bound is put in a wide box, and the LP
/// relaxation is consulted whenever the box may have decided the answer. A model that never nears the box pays for no LP.
/// </summary>
internal sealed class CpSatPeer(HighsSession reader, PeerLimits limits, Deadline deadline)
{
    private const double SmallestBox = 1e6;
    private const double BoxMargin = 100;

    private readonly LinearModel model = reader.Model();

    public static PeerResult Solve(string mpsPath, PeerLimits limits, Deadline deadline)
    {
        using var reader = new HighsSession(mpsPath);
        return new CpSatPeer(reader, limits, deadline).Solve();
    }

    private PeerResult Solve()
    {
        if (!model.Columns.All(column => column.IsInteger))
        {
            return new PeerResult(PeerStatus.NotApplicable);
        }

        var box = BoxAround(model.Columns.SelectMany(column => new[] { column.Lower, column.Upper }).Concat(model.Rows.Select(Reach)));
        if (model.MayBeUnbounded)
        {
            return SolveAroundRelaxation(box);
        }

        var attempt = Search(model, box);
        return attempt.BoxMayMatter ? SolveAroundRelaxation(box, attempt.Result) : attempt.Result;
    }

    private PeerResult SolveAroundRelaxation(double box, PeerResult? withinBox = null)
    {
        reader.Set("solve_relaxation", "true");
        var relaxation = reader.Run(deadline).Status;
        if (relaxation is PeerStatus.Unbounded or PeerStatus.InfeasibleOrUnbounded)
        {
            // With rational data and an unbounded relaxation, a model that has any solution is unbounded.
            var withoutCosts = model with { Columns = [.. model.Columns.Select(column => column with { Cost = 0 })] };
            var found = Search(withoutCosts, box).Result;
            return new PeerResult(found.Objective is null ? found.Status : PeerStatus.Unbounded, Nodes: found.Nodes);
        }

        if (relaxation != PeerStatus.Optimal)
        {
            return relaxation == PeerStatus.Infeasible ? new PeerResult(relaxation) : Unproved(withinBox?.Objective);
        }

        // Some integer optimum lies near each optimum of the relaxation, so a box well around the latter is trusted.
        var wider = Math.Max(box, BoxAround(reader.Solution()));
        return wider == box && withinBox is not null ? withinBox : Search(model, wider).Result;
    }

    private Attempt Search(LinearModel target, double box)
    {
        if (CpSatTranslation.Translate(target, box) is not { } translation)
        {
            return new Attempt(new PeerResult(PeerStatus.NotApplicable), BoxMayMatter: false);
        }

        using var solver = new CpSolver { StringParameters = Parameters() };
        var status = solver.Solve(translation);
        var response = solver.Response!;
        var result = status switch
        {
            CpSolverStatus.Optimal => new PeerResult(PeerStatus.Optimal, response.ObjectiveValue, response.BestObjectiveBound),
            CpSolverStatus.Feasible => new PeerResult(PeerStatus.Feasible, response.ObjectiveValue, response.BestObjectiveBound),
            CpSolverStatus.Infeasible => new PeerResult(PeerStatus.Infeasible),
            CpSolverStatus.ModelInvalid => new PeerResult(PeerStatus.NotApplicable),

            // Stopped before its search, CP-SAT leaves the bound unset, which reads as zero.
            _ => new PeerResult(PeerStatus.Unknown, Bound: response.BestObjectiveBound == 0 ? null : response.BestObjectiveBound),
        };
        var boxMayMatter = status switch
        {
            CpSolverStatus.Infeasible => target.Columns.Any(column => column.IsOpen),
            CpSolverStatus.Optimal => response.Solution.Where((_, j) => target.Columns[j].IsOpen).Any(value => Math.Abs(value) > box / 2),
            _ => false,
        };
        return new Attempt(result with { Nodes = response.NumBranches }, boxMayMatter);
    }

    private string Parameters() => FormattableString.Invariant($"""
        num_workers: 1 catch_sigint_signal: false random_seed: {limits.Seed}
        max_time_in_seconds: {deadline.Remaining} relative_gap_limit: {limits.Gap} absolute_gap_limit: 0
        """);

    private static PeerResult Unproved(double? objective) => new(objective is null ? PeerStatus.Unknown : PeerStatus.Feasible, objective);

    /// <summary>How far a single variable may have to go to meet a side of the row.</summary>
    private static double Reach(Row row) =>
        LargestFinite([row.Lower, row.Upper]) / row.Coefficients.Select(Math.Abs).DefaultIfEmpty(1).Min();

    private static double BoxAround(IEnumerable<double> values) => Math.Max(SmallestBox, BoxMargin * LargestFinite(values));

    private static double LargestFinite(IEnumerable<double> values) => values.Where(double.IsFinite).Select(Math.Abs).Append(0).Max();

    private sealed record Attempt(PeerResult Result, bool BoxMayMatter);
}
