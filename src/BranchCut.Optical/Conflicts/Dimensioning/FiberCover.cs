namespace BranchCut.Optical;

/// <summary>Buys fibers for a router's lightpaths, within the most that the links may hold.</summary>
internal static class FiberCover
{
    /// <summary>Fibers for the lightpaths as they are, or else after some are moved off links that cannot hold them; or null.</summary>
    public static int[]? Find(Resources resources, Router router)
    {
        var problem = resources.Problem;
        if (Cover(resources, router) is { } fibers)
        {
            return fibers;
        }

        int[] most = [.. Enumerable.Range(0, resources.Links).Select(link => (int)problem.Range.Most(link, Enough(problem)))];
        return router.Fit(most, patience: 5000) ? Cover(resources, router) ?? most : null;
    }

    /// <summary>One more fiber than carries everything ends every conflict that a link's fibers can end.</summary>
    public static double Enough(ConflictProblem problem) => Math.Ceiling((double)problem.Lightpaths / problem.Wavelengths) + 1;

    private static int[]? Cover(Resources resources, Router router)
    {
        var problem = resources.Problem;
        int Needed(int load, int link) => Math.Max((load + problem.Wavelengths - 1) / problem.Wavelengths, problem.Range.Installed(link));
        int[] fibers = [.. router.Loads.Take(resources.Links).Select(Needed)];
        bool IsInConflict(int set) => router.Loads[resources.Links + set] > (long)problem.Wavelengths * resources.Sets[set].Pairs(fibers);
        while (Enumerable.Range(0, resources.Sets.Count).Where(IsInConflict).Select(set => resources.Sets[set]).FirstOrDefault() is { } set)
        {
            // A set in conflict has a link with an odd number of fibers, and making those even ends all conflicts in the end.
            var open = set.Links.Where(link => fibers[link] < problem.Range.Most(link, Enough(problem)))
                .OrderByDescending(link => fibers[link] % 2).ThenBy(link => problem.Prices[link]).ToList();
            if (open.Count == 0)
            {
                return null;
            }

            fibers[open[0]]++;
        }

        return fibers.Index().All(link => link.Item <= problem.Range.Most(link.Index)) ? fibers : null;
    }
}
