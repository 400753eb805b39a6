namespace BranchCut;

/// <summary>Keeps each heuristic's account of work, and calls those that can afford a slice.</summary>
internal sealed class HeuristicScheduler(Worker worker, List<Plugin<IHeuristic>> heuristics)
{
    private List<Account>? accounts;
    private long paidUpTo;

    private List<Account> Accounts => accounts ??= heuristics.ConvertAll(Account.Open);

    public void RunWithoutLp() => Run(isBetweenCutRounds: true);

    public bool NeedsLp(string name) => Accounts.Exists(account => account.Plugin.Counters.Name == name && account.Schedule.NeedsLp);

    public void Run(bool isBetweenCutRounds)
    {
        var earned = worker.Work - paidUpTo;
        foreach (var account in Accounts)
        {
            account.Balance += earned * account.Schedule.Share / Discount(account.Failures);
            if (account.Balance >= account.Schedule.Slice && !(isBetweenCutRounds && account.Schedule.NeedsLp))
            {
                account.Balance -= Call(account, (long)account.Balance);
            }
        }

        // Heuristics earn nothing from each other's work.
        paidUpTo = worker.Work;
    }

    /// <summary>Gives a free slice to each heuristic that needs no LP. False if there is none.</summary>
    public bool RunWhileIdle()
    {
        var ready = Accounts.FindAll(account => !account.Schedule.NeedsLp);
        ready.ForEach(account => Call(account, account.Schedule.Slice));
        paidUpTo = worker.Work;
        return ready.Count > 0;
    }

    // The power 3/4, by square roots, which round alike on every machine.
    private static double Discount(int failures) => (1 + (failures / 8.0)) / Math.Sqrt(Math.Sqrt(1 + (failures / 8.0)));

    private long Call(Account account, long budget)
    {
        var counters = account.Plugin.Counters;
        var start = worker.Work;
        var incumbents = counters.Incumbents;
        var context = new HeuristicContext(worker, counters, budget);

        // A heuristic that needs no LP gets its first call even when the time is up, so that a stopped run can have a solution.
        if (context.HasBudget || (counters.Calls == 0 && !account.Schedule.NeedsLp && worker.Search.Incumbent.Solution is null))
        {
            account.Plugin.Call(context, RunAndCheck);
        }

        account.Failures = counters.Incumbents > incumbents ? 0 : account.Failures + 1;

        // One that counts no work of its own would otherwise be called at every node.
        return Math.Max(worker.Work - start, account.Schedule.Slice / 4);
    }

    // The bounds of a forgotten probe would pass for the node's, and the rest of the node would be lost.
    private void RunAndCheck(IHeuristic heuristic, HeuristicContext context)
    {
        var mark = worker.Domain.Mark;
        heuristic.Run(context);
        if (worker.Domain.Mark != mark)
        {
            throw new InvalidOperationException("It did not dispose of its probe.");
        }
    }

    private sealed class Account(Plugin<IHeuristic> plugin, HeuristicSchedule schedule)
    {
        public Plugin<IHeuristic> Plugin { get; } = plugin;

        public HeuristicSchedule Schedule { get; } = schedule;

        public double Balance { get; set; } = schedule.Advance;

        public int Failures { get; set; }

        public static Account Open(Plugin<IHeuristic> plugin)
        {
            var schedule = new HeuristicSchedule();
            plugin.Guard(0, (heuristic, _) => schedule = heuristic.Schedule);
            return new Account(plugin, schedule);
        }
    }
}
