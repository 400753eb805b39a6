namespace BranchCut.Optical;

/// <summary>A run's books in the terms of RWA, whose objectives are whole numbers.</summary>
internal static class WholeBounds
{
    /// <summary>The least whole number that a computed bound proves, allowing for its rounding errors.</summary>
    public static double RoundUp(double bound) =>
        double.IsPositiveInfinity(bound) ? bound : Math.Ceiling(Math.Max(0, bound - 1e-6 - (1e-9 * bound)));

    extension(Run<List<Placement>> run)
    {
        public int WholeBound => (int)(run.Bound ?? 0);

        public int WholeObjective => (int)(run.Objective ?? int.MaxValue);

        public void RaiseToWhole(double bound) => run.Raise(RoundUp(bound));

        /// <summary>Offers an assignment. Of too many wavelengths, the emptiest are blocked.</summary>
        public void Offer(RouteSpace space, IEnumerable<Placement> placements, string finder)
        {
            var kept = Placement.KeepFullest(placements, space.Wavelengths ?? int.MaxValue);
            var wavelengths = kept.Count == 0 ? 0 : kept[^1].Wavelength + 1;
            var blocked = space.Unreachable + space.Lightpaths - kept.Count;
            run.Offer(kept, space.Wavelengths is null ? wavelengths : blocked, finder);
        }

        /// <summary>What is left of the limits, for a search that must prove its whole bound and has a budget of its own.</summary>
        public SolverOptions ExactWithin(long? work)
        {
            var left = run.Limits.Remaining();
            long?[] workLimits = [work, left.WorkLimit];
            return left with { Gap = 0, WorkLimit = workLimits.Min() };
        }
    }
}
