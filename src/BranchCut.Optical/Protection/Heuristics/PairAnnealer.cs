using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>
/// Starts from shortest disjoint pairs, and anneals the routing as if there were conversion. Most moves shift requests between
/// two pooled pairs; some find the best pair at the present loads; a few reroute all that is on an arc's last fiber.
/// </summary>
internal sealed class PairAnnealer
{
    private const int ShiftsPerStep = 100;
    private const int StepsPerEmptying = 8;

    private readonly ProtectionProblem problem;
    private readonly PairPool[] pools;
    private readonly FiberLoads loads;
    private readonly PairSearch? finder;
    private readonly double[] costs;
    private readonly List<Change> journal = [];
    private readonly Cooling cooling;
    private List<Change> best = [];
    private List<Change> anchor = [];
    private double anchorCost = double.PositiveInfinity;
    private FastRandom random;
    private long work;

    /// <param name="problem">The problem.</param>
    /// <param name="allowed">By commodity, the only pairs that it may take; null for all.</param>
    /// <param name="seed">The seed.</param>
    public PairAnnealer(ProtectionProblem problem, PathPair[][]? allowed, int seed)
    {
        this.problem = problem;
        random = new FastRandom(seed);
        var tariff = problem.Links.AreUsual ? null : new Tariff(problem.Links, problem.Prices);
        loads = new FiberLoads(problem.Prices, problem.Wavelengths, tariff);
        cooling = new Cooling(problem, loads);
        finder = allowed is null ? new PairSearch(problem) : null;
        costs = new double[problem.Network.ArcCount];
        pools = [.. problem.Commodities.Select((commodity, c) => new PairPool(commodity, problem.Prices, allowed?[c] ?? []))];
        foreach (var pool in pools)
        {
            Deadline.Check();
            var first = finder is null
                ? Cheapest(pool, problem.Prices)
                : pool.Include(finder.Require(pool.Commodity, problem.Prices), ref random);
            work += finder?.Work ?? 0;
            Apply(new Change(pool, first, pool.Commodity.Amount));
        }

        Record();
    }

    public double BestCost { get; private set; } = double.PositiveInfinity;

    /// <summary>The latest routing of the least cost.</summary>
    public List<ProtectedRoute> Best() => best.ConvertAll(held => held.Pair.Pair.For(held.Pool.Commodity, held.Amount));

    /// <summary>Makes a batch of moves, and returns their work units.</summary>
    public long Step()
    {
        work = 1 + (ShiftsPerStep / 20);
        if (pools.Length == 0)
        {
            return work;
        }

        for (var k = 0; k < ShiftsPerStep; k++)
        {
            Shift();
        }

        journal.Clear();
        var pool = pools[random.Next(pools.Length)];
        var from = pool.Pairs[random.Next(pool.Used)];
        Settle(Reroute(pool, from, SomeOf(from), avoided: null));
        if (random.Next(StepsPerEmptying) == 0)
        {
            var arc = random.Next(costs.Length);
            if (loads.OnLastFiber(arc) <= 1 + random.Next(problem.Wavelengths))
            {
                Settle(EmptyLastFiber(arc));
            }
        }

        if (cooling.Advance(work))
        {
            Kick();
        }

        return work;
    }

    /// <summary>Goes on from these routes, and if it forgets, takes them for the best whatever they cost.</summary>
    public void Adopt(IEnumerable<ProtectedRoute> routes, bool forgets = false)
    {
        var poolOf = pools.ToDictionary(pool => pool.Commodity.Demand);
        Change Held(PairPool pool, ProtectedRoute route) =>
            new(pool, pool.Include(new PathPair(route.Path, route.Backup), ref random), route.Amount);
        Restore([.. routes.Select(route => Held(poolOf[route.Demand], route))]);
        BestCost = forgets ? double.PositiveInfinity : BestCost;
        Record();
        Anchor();
    }

    /// <summary>
    /// Annealing alone seldom moves a whole fiber. So each cycle starts from the anchor, the latest result that was not much
    /// worse than the one before, with a fiber or two taken out by force.
    /// </summary>
    private void Kick()
    {
        if (loads.Cost <= anchorCost + (0.4 * cooling.MeanPrice * random.NextExponential()))
        {
            Anchor();
        }
        else
        {
            Restore(anchor);
        }

        for (var k = random.Next(2); k >= 0; k--)
        {
            var arc = random.Next(costs.Length);
            EmptyLastFiber(arc);
            if (random.Next(2) == 0)
            {
                EmptyLastFiber(Network.Reverse(arc));
            }
        }
    }

    private void Anchor()
    {
        anchor = Snapshot();
        anchorCost = loads.Cost;
        best = anchorCost <= BestCost * (1 + 1e-10) ? anchor : best;
    }

    private void Restore(List<Change> routing)
    {
        Snapshot().ForEach(held => Apply(held with { Amount = -held.Amount }));
        routing.ForEach(held => Apply(held));
    }

    private List<Change> Snapshot()
    {
        work += pools.Length / 5;
        return [.. pools.SelectMany(pool => pool.Pairs.Take(pool.Used), (pool, pair) => new Change(pool, pair, pair.Amount))];
    }

    private bool Accepts(double change) => change < cooling.Temperature * random.NextExponential();

    private int SomeOf(PooledPair pair) => random.Next(2) == 0 ? 1 : 1 + random.Next(Math.Min(pair.Amount, problem.Wavelengths));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shift()
    {
        var pool = pools[random.Next(pools.Length)];
        var from = pool.Pairs[random.Next(pool.Used)];
        var to = pool.Pairs[random.Next(pool.Pairs.Count)];
        if (from == to)
        {
            return;
        }

        var amount = SomeOf(from);
        if (Accepts(loads.ChangeOf(from, to, amount)))
        {
            loads.Add(from.Arcs, -amount);
            loads.Add(to.Arcs, amount);
            pool.Add(from, -amount);
            pool.Add(to, amount);
            Record();
        }
    }

    /// <summary>Reroutes what is on an arc's last fiber, as far as it can avoid the arc, and returns the change in energy.</summary>
    private double EmptyLastFiber(int arc)
    {
        var excess = loads.OnLastFiber(arc);
        var change = 0.0;
        var first = random.Next(pools.Length);
        for (var k = 0; k < pools.Length && excess > 0; k++)
        {
            var pool = pools[(first + k) % pools.Length];
            for (var p = pool.Used - 1; p >= 0 && excess > 0; p--)
            {
                if (pool.Pairs[p] is { Amount: > 0 } pair && pair.Arcs.AsSpan().Contains(arc))
                {
                    var before = loads.OnLastFiber(arc);
                    var amount = Math.Min(excess, pair.Amount);
                    change += Reroute(pool, pair, amount, arc);
                    excess -= loads.OnLastFiber(arc) == before ? 0 : amount;
                }
            }
        }

        work += pools.Length / 100;
        return change;
    }

    /// <summary>Moves requests to their best pair at the present loads, and returns the change in energy.</summary>
    private double Reroute(PairPool pool, PooledPair from, int amount, int? avoided)
    {
        var change = Apply(new Change(pool, from, -amount));
        for (var arc = 0; arc < costs.Length; arc++)
        {
            costs[arc] = loads.Rise(arc, amount) + (2 * cooling.Temperature * random.NextDouble());
        }

        if (avoided is { } dear)
        {
            costs[dear] += 1e6 * (problem.Prices[dear] + cooling.MeanPrice);
        }

        return change + Apply(new Change(pool, Cheapest(pool, costs), amount));
    }

    private PooledPair Cheapest(PairPool pool, double[] arcCosts)
    {
        var found = finder?.Find(pool.Commodity, arcCosts);
        work += finder?.Work ?? 1 + (pool.Pairs.Count / 30);
        return found is null
            ? pool.Pairs.MinBy(pooled => pooled.Pair.First.Cost(arcCosts) + pooled.Pair.Second.Cost(arcCosts))!
            : pool.Include(found, ref random);
    }

    private double Apply(Change change)
    {
        journal.Add(change);
        change.Pool.Add(change.Pair, change.Amount);
        return loads.Add(change.Pair.Arcs, change.Amount);
    }

    /// <summary>Keeps the journal's changes, or undoes them.</summary>
    private void Settle(double change)
    {
        Record();
        for (var k = Accepts(change) ? -1 : journal.Count - 1; k >= 0; k--)
        {
            Apply(journal[k] with { Amount = -journal[k].Amount });
        }

        journal.Clear();
    }

    private void Record()
    {
        if (loads.Cost < BestCost * (1 - 1e-10))
        {
            BestCost = loads.Cost;
            best = Snapshot();
        }
    }

    /// <summary>Requests that come onto a pair, or leave it. A list of them from nothing is a routing.</summary>
    private readonly record struct Change(PairPool Pool, PooledPair Pair, int Amount);
}
