namespace BranchCut.Optical;

/// <summary>Runs one search on each thread. Their results depend on the seeds alone, and not on the threads' timing.</summary>
internal static class SearchTeam
{
    public static long SeedOf(int seed, int member) => seed + ((long)member << 32);

    /// <summary>The result for each member, which is given a seed of its own.</summary>
    public static T[] Run<T>(int threads, int seed, Func<long, T> search) =>
        Run([.. Enumerable.Range(0, threads).Select(member => SeedOf(seed, member))], search);

    /// <summary>The result for each member.</summary>
    public static TResult[] Run<TMember, TResult>(TMember[] members, Func<TMember, TResult> search)
    {
        if (members is [var only])
        {
            return [search(only)];
        }

        var results = new TResult[members.Length];
        try
        {
            Parallel.For(0, members.Length, k => results[k] = search(members[k]));
        }
        catch (AggregateException exception) when (exception.InnerException is DeadlineException deadline)
        {
            throw deadline;
        }

        return results;
    }
}
