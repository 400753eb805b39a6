namespace BranchCut;

/// <summary>The result of solving a relaxation over all columns.</summary>
/// <param name="Status">How the last LP ended.</param>
/// <param name="Bound">A proved bound: infinity if infeasible, minus infinity if nothing is proved.</param>
/// <param name="HasProof">Whether the relaxation's reduced costs hold for all columns, so that variables can be fixed by them.</param>
internal readonly record struct RelaxationResult(LpStatus Status, double Bound, bool HasProof);

/// <summary>
/// Alternates between the LP and the pricers until no column improves. A column within the pricers' tolerance may stay outside,
/// so the bound is charged that tolerance on each unit of the priced columns' total at the LP's point.
/// </summary>
internal sealed class PricingLoop(Worker worker, IReadOnlyList<Plugin<IPricer>> pricers)
{
    private readonly OfferLog[] logs = [.. pricers.Select(pricer => new OfferLog(worker, pricer))];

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
            relaxation.Charge(round.Charge);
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
        var total = isInfeasible ? 0 : PricedTotal();
        var tolerance = isInfeasible ? RayTolerance() : CostTolerance(total);
        var context = new PricingContext(worker, isInfeasible ? 0 : worker.Problem.Sense, tolerance);
        var overlooked = tolerance;
        var shortfall = 0.0;
        var isConclusive = true;
        foreach (var log in logs)
        {
            var before = context.Added;
            context.Shortfall = null;
            context.KnownImprovement = 0;
            log.Call(context);
            log.Pricer.Counters.Found += context.Added - before;
            log.Pricer.Counters.Kept += context.Added - before;

            // A known column may hide an unknown one that improves as much. Within the LP solver's tolerance, that is charged.
            var isSmall = context.KnownImprovement <= 1000 * tolerance;
            var hides = !isSmall && (context.Added > before || !log.OffersEverything());
            overlooked = isSmall ? Math.Max(overlooked, context.KnownImprovement) : overlooked;
            isConclusive &= !hides;
            shortfall += context.Shortfall ?? (context.Added == before && !hides ? 0 : double.PositiveInfinity);
        }

        return new Round(context.Added, isConclusive, shortfall, overlooked * total);
    }

    private double PricedTotal()
    {
        var total = 0.0;
        foreach (var value in worker.Relaxation.Values[worker.Problem.Variables.ModelCount..])
        {
            total += Math.Abs(value);
        }

        return Math.Max(1, total);
    }

    // The charge stays a small part of the least difference between objective values that counts.
    private double CostTolerance(double total) =>
        Math.Min(1e-9 * worker.Problem.CostGrain, 0.1 * worker.Problem.Resolution(worker.Relaxation.Objective) / total);

    // Columns within this tolerance would have to total 1e12 to make the LP feasible.
    private double RayTolerance() => Math.Min(1e-9, 1e-12 * worker.Relaxation.InfeasibilityMargin);

    private readonly record struct Round(int Added, bool IsConclusive, double Shortfall, double Charge);
}
