namespace BranchCut.Optical;

/// <summary>The step of a dive on capacities.</summary>
internal static class CapacityDive
{
    /// <summary>
    /// Rounds the candidate that is most nearly decided, since that moves the least traffic: up if its fraction exceeds the bias, and
    /// the other way if the LP then shows no promise. False if neither way does, or there is no candidate.
    /// </summary>
    public static bool RoundOne(Probe probe, IEnumerable<Candidate> candidates, double bias, Func<bool> solvesWithPromise)
    {
        bool Round(Candidate candidate, bool up)
        {
            var mark = probe.Mark;
            if (probe.Restrict(candidate, up) && solvesWithPromise())
            {
                return true;
            }

            probe.Backtrack(mark);
            return false;
        }

        return candidates.MinBy(candidate => Math.Min(candidate.Fraction / bias, (1 - candidate.Fraction) / (1 - bias))) is { } next
            && (Round(next, next.Fraction > bias) || Round(next, next.Fraction <= bias));
    }
}
