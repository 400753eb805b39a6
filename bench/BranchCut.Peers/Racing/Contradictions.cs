using static BranchCut.Peers.Racing.Formats;

namespace BranchCut.Peers.Racing;

/// <summary>Finds claims about a case that cannot all be true.</summary>
internal static class Contradictions
{
    private const double Tolerance = 1e-6;

    public static IEnumerable<string> In(Comparison comparison)
    {
        var entry = comparison.Ours.Case;
        var claims = comparison.Peers.Prepend(comparison.Ours).Select(ClaimOf).ToList();
        claims.Add(new Claim("best_known", entry.BestKnown, entry.Proved ? ProvedBound(entry.BestKnown, entry) : null));
        return
            from prover in claims
            from finder in claims
            where finder.Design is { } design && prover.Bound > design + (Tolerance * Math.Max(1, Math.Abs(design)))
            select $"{entry.Name}: {prover.Source} claims {Describe(prover.Bound)}, " +
                $"but {finder.Source} has a design of {Value(finder.Design)}";
    }

    /// <summary>A proof is a claim of a bound, whatever bound is printed beside it.</summary>
    private static Claim ClaimOf(Run run)
    {
        var result = run.Result;
        var bound = result.Status switch
        {
            PeerStatus.Infeasible or PeerStatus.InfeasibleOrUnbounded => double.PositiveInfinity,
            PeerStatus.Optimal => new[] { result.Bound, ProvedBound(result.Objective, run.Case) }.Max(),
            _ => result.Bound,
        };
        return new Claim(run.Solver, result.Status == PeerStatus.Unbounded ? double.MinValue : result.Objective, bound);
    }

    private static double? ProvedBound(double? optimum, SuiteCase entry) => optimum - (entry.Gap * Math.Abs(optimum ?? 0));

    private static string Describe(double? bound) => bound is double.PositiveInfinity ? "infeasibility" : $"a bound of {Value(bound)}";

    private sealed record Claim(string Source, double? Design, double? Bound);
}
