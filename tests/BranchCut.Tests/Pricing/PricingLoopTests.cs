using static BranchCut.Tests.CuttingStock;

namespace BranchCut.Tests;

public sealed class PricingLoopTests
{
    private const int Width = 30;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Cutting_stock_is_solved_from_no_columns(int threads)
    {
        var nodes = 0L;
        for (var seed = 0; seed < 40; seed++)
        {
            var stock = new CuttingStock(Width, Orders(seed));
            var result = stock.CreateSolver().Solve((seed % 2 == 0 ? Exact : Bare) with { Threads = threads });
            AssertProves(Cheapest(Orders(seed), stock.Columns()), stock.Model, result);
            AssertDelivers(Orders(seed), result.Solution!);
            nodes += result.Statistics.Nodes;
        }

        Assert.True(nodes > 60);
    }

    [Fact]
    public void An_order_wider_than_the_roll_is_infeasible()
    {
        var stock = new CuttingStock(Width, [new(7, 3), new(Width + 1, 1)]);
        Assert.Equal(SolveStatus.Infeasible, stock.CreateSolver().Solve(Exact).Status);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(1, true)]
    [InlineData(2, true)]
    public void Pricing_stays_valid_beside_extended_cuts_and_branching_rows(int threads, bool maximize)
    {
        var cuts = 0L;
        var splits = 0;
        for (var seed = 0; seed < 30; seed++)
        {
            var orders = Orders(seed);
            var stock = new CuttingStock(Width, orders);
            var columns = WithCosts(stock, seed, maximize ? -1 : 1);
            var solver = SolverFor(stock, maximize, context => AddBest(context, columns.Where(column => !context.Contains(column.Key))));
            solver.Separators.Add("halves", () => new InlineSeparator(context => AddHalves(context, orders)));
            solver.BranchingRules.Add("rolls", () => new InlineRule(context =>
            {
                var branches = SplitOnRolls(context);
                Interlocked.Add(ref splits, branches?.Count ?? 0);
                return branches;
            }));
            var result = solver.Solve(Exact with { Threads = threads, Heuristics = seed % 2 == 0 ? null : [] });
            AssertProves(Cheapest(orders, columns), stock.Model, result);
            AssertDelivers(orders, result.Solution!);
            cuts += StatisticsOf(result, "halves").Kept;
        }

        Assert.True(cuts > 0 && splits > 0);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_pricer_that_offers_known_columns_again_gets_an_honest_status(int threads)
    {
        var warnings = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var stock = new CuttingStock(Width, Orders(seed));
            var columns = WithCosts(stock, seed, 1);
            var result = SolverFor(stock, false, context => AddBest(context, columns))
                .Solve(Bare with { Threads = threads, NodeLimit = 200 });
            AssertHonest(Cheapest(Orders(seed), columns), stock.Model, result);
            warnings += result.Warnings.Count(warning => warning.Contains("branching holds down"));
        }

        Assert.True(warnings > 0);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(1e6)]
    public void A_useless_promise_proves_nothing(double amount)
    {
        var stock = new CuttingStock(Width, Orders(1));
        var solver = SolverFor(stock, false, context =>
        {
            stock.Price(context);
            context.LimitImprovement(amount);
        });
        AssertProves(Cheapest(Orders(1), stock.Columns()), stock.Model, solver.Solve(Bare));
    }

    [Fact]
    public void A_column_without_a_finite_cost_is_the_pricers_failure()
    {
        var stock = new CuttingStock(Width, Orders(1));
        var result = SolverFor(stock, false, context => context.Add(new Column("bad", double.NaN, []))).Solve(Bare);
        Assert.Equal(SolveStatus.Unknown, result.Status);
        Assert.Contains("needs a finite cost", result.Failure);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_column_in_a_closed_row_is_the_pricers_failure(bool looksFirst)
    {
        var model = new Model();
        var a = model.AddInteger();
        var row = model.Add(a >= 1);
        model.Minimize(5 * a);
        var column = new Column("cheap", 1, [new(row, 1)]);
        var result = Priced(model, context => _ = (!looksFirst || context.ReducedCost(column) < 0) && context.Add(column)).Solve(Exact);
        Assert.Contains("AddOpen", result.Failure);
        AssertHonest(new Truth(SolveStatus.Optimal, 1), model, result);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 2.6)]
    public void A_pricer_may_offer_its_whole_list_at_every_call(int count, double optimum)
    {
        var (model, columns) = TwoColumns();
        var result = Priced(model, context => columns[..count].ForEach(column => context.Add(column))).Solve(Exact);
        AssertProves(new Truth(SolveStatus.Optimal, optimum), model, result);
    }

    [Fact]
    public void A_column_that_hides_behind_the_best_one_is_not_ruled_out()
    {
        var (model, columns) = TwoColumns();
        AssertHonest(new Truth(SolveStatus.Optimal, 2.6), model, Priced(model, context => AddBest(context, columns)).Solve(Exact));
    }

    [Theory]
    [InlineData(1e9, 1e-4, 1e4)]
    [InlineData(1, 5e-10, 1e10)]
    public void A_small_gain_on_many_units_is_priced(double unusedCost, double gain, double amount)
    {
        var model = new Model();
        var x = model.AddContinuous();
        var unused = model.AddContinuous();
        var row = model.AddOpen(x + unused >= amount);
        model.Minimize(x + (unusedCost * unused) - amount);
        var column = new Column("cheaper", 1 - gain, [new(row, 1)]) { IsInteger = false };
        var result = Priced(model, context => context.Add(column)).Solve(Exact);
        AssertProves(new Truth(SolveStatus.Optimal, -gain * amount), model, result);
    }

    private static (Model Model, List<Column> Columns) TwoColumns()
    {
        var model = new Model();
        var row = model.AddOpen(LinearExpression.Zero >= 5);
        return (model, [new("pair", 1, [new(row, 2)]), new("single", 0.6, [new(row, 1)])]);
    }

    private static Solver Priced(Model model, Action<PricingContext> price)
    {
        var solver = new Solver(model);
        solver.Pricers.Add("inline", () => new InlinePricer(price));
        return solver;
    }

    private static Order[] Orders(int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, 5).Select(_ => new Order(random.Next(6, 18), random.Next(1, 5)))];
    }

    // Costs that differ between patterns open a gap at the root, which equal costs hardly ever do.
    private static List<Column> WithCosts(CuttingStock stock, int seed, int sign)
    {
        var random = new Random(seed);
        return [.. stock.Columns().Select(column => new Column(column.Key, sign * random.Next(20, 30), column.Entries))];
    }

    private static Solver SolverFor(CuttingStock stock, bool maximize, Action<PricingContext> price)
    {
        if (maximize)
        {
            stock.Model.Maximize(0);
        }

        return Priced(stock.Model, price);
    }

    private static void AddBest(PricingContext context, IEnumerable<Column> columns)
    {
        if (columns.MinBy(context.ReducedCost) is { } best)
        {
            context.Add(best);
        }
    }

    private static void AddHalves(SeparationContext context, Order[] orders)
    {
        for (var order = 0; order < orders.Length; order++)
        {
            context.Add((LinearExpression.Zero >= (orders[order].Count + 1) / 2).Extend(new HalfOfPieces(order)));
        }
    }

    private static IReadOnlyList<Branch>? SplitOnRolls(BranchingContext context)
    {
        var rolls = context.Values.ToArray().Sum();
        Branch Between(double lower, double upper) => Branch.Where(LinearExpression.Zero.Between(lower, upper).Extend(new EveryRoll()));
        return Math.Abs(rolls - Math.Round(rolls)) < 1e-3
            ? null
            : [Between(Math.Ceiling(rolls), double.PositiveInfinity), Between(0, Math.Floor(rolls))];
    }

    private static void AssertDelivers(Order[] orders, Solution solution) => Assert.All(orders, (order, index) =>
        Assert.True(solution.Variables.Sum(rolls => solution[rolls] * ((Pattern)rolls.Column!.Key).Pieces(index)) >= order.Count));

    /// <summary>
    /// By dynamic programming over the pieces still missing. The costs are all of one sign, and the least in size is best.
    /// </summary>
    private static Truth Cheapest(Order[] orders, IEnumerable<Column> patterns)
    {
        var columns = patterns.ToList();
        var known = new Dictionary<string, double>();
        double Cost(int[] missing)
        {
            var key = string.Join(' ', missing);
            var first = Array.FindIndex(missing, count => count > 0);
            return first < 0 ? 0 : known.TryGetValue(key, out var cost) ? cost : known[key] = columns
                .Where(column => column.Entries[first].Coefficient > 0)
                .Min(column => Math.Abs(column.Cost) + Cost([.. missing.Zip(column.Entries, Remaining)]));
        }

        return new Truth(SolveStatus.Optimal, Math.Sign(columns[0].Cost) * Cost(Array.ConvertAll(orders, order => order.Count)));
    }

    private static int Remaining(int missing, ColumnEntry entry) => Math.Max(0, missing - (int)entry.Coefficient);

    private sealed record HalfOfPieces(int Order) : IRowExtension
    {
        public double Coefficient(Column column) => (((Pattern)column.Key).Pieces(Order) + 1) / 2;
    }

    private sealed record EveryRoll : IRowExtension
    {
        public double Coefficient(Column column) => 1;
    }
}
