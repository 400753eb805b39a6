namespace BranchCut;

/// <summary>The result of solving a relaxation over all columns.</summary>
/// <param name="Status">How the last LP ended.</param>
/// <param name="Bound">A proved bound: infinity if infeasible, minus infinity if nothing is proved.</param>
/// <param name="HasProof">Whether the relaxation's reduced costs hold for all columns, so that variables can be fixed by them.</param>
internal readonly record struct RelaxationResult(LpStatus Status, double Bound, bool HasProof);

/// <summary>Alternates between the LP and the pricers until no column improves.</summary>
internal sealed class PricingLoop(Worker worker, IReadOnlyList<Plugin<IPricer>> pricers)
{
    /// <param name="iterationLimit">For each LP.</param>
    /// <param name="onlyToPrune">Price only while the LP without more columns would prune the node: enough for a probe.</param>
    public RelaxationResult Solve(int iterationLimit = int.MaxValue, bool onlyToPrune = false)
    {
        var relaxation = worker.Relaxation;
        var best = double.NegativeInfinity;
        while (true)
        {
            var cutoff = worker.Search.Incumbent.Cutoff;
            var status = relaxation.Solve(cutoff, iterationLimit);
            if (pricers.Count == 0)
            {
                return new RelaxationResult(status, relaxation.Bound, HasProof: true);
            }

            var hasDuals = status is LpStatus.Optimal or LpStatus.Cutoff or LpStatus.Infeasible;
            if (!hasDuals || (onlyToPrune && relaxation.Bound < cutoff))
            {
                return new RelaxationResult(status, best, HasProof: false);
            }

            var round = Price(status == LpStatus.Infeasible);
            if (round.Added == 0 && round.IsConclusive)
            {
                return new RelaxationResult(status, Math.Max(best, relaxation.Bound), HasProof: true);
            }

            best = status == LpStatus.Infeasible ? best : Math.Max(best, relaxation.Bound - round.Shortfall);
            if (best >= cutoff)
            {
                return new RelaxationResult(LpStatus.Cutoff, best, HasProof: false);
            }

            if (round.Added == 0)
            {
                worker.Search.Warn("A pricer offered only columns that branching holds down, so some nodes have no bound of their own.");
                return new RelaxationResult(status == LpStatus.Optimal ? status : LpStatus.Failed, best, HasProof: false);
            }

            if (worker.Search.ShouldStop())
            {
                return new RelaxationResult(LpStatus.Interrupted, best, HasProof: false);
            }
        }
    }

    private Round Price(bool isInfeasible)
    {
        var context = new PricingContext(worker, isInfeasible);
        var shortfall = 0.0;
        foreach (var pricer in pricers)
        {
            var before = context.Added;
            context.Shortfall = null;
            pricer.Call(context, static (plugin, argument) => plugin.Price(argument));
            pricer.Counters.Found += context.Added - before;
            pricer.Counters.Kept += context.Added - before;
            var isExhausted = context.Added == before && !context.OfferedKnownColumn;
            shortfall += context.Shortfall ?? (isExhausted ? 0 : double.PositiveInfinity);
        }

        return new Round(context.Added, !context.OfferedKnownColumn, shortfall);
    }

    private readonly record struct Round(int Added, bool IsConclusive, double Shortfall);
}
