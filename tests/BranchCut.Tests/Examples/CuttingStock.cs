namespace BranchCut.Tests;

/// <summary>
/// The fewest rolls from which all orders can be cut. The model starts without columns: each is a pattern, priced on demand.
/// </summary>
internal sealed class CuttingStock : IPricer
{
    private readonly int rollWidth;
    private readonly Order[] orders;
    private readonly Constraint[] demands;

    public CuttingStock(int rollWidth, Order[] orders)
    {
        this.rollWidth = rollWidth;
        this.orders = orders;
        demands = Array.ConvertAll(orders, order => Model.AddOpen(LinearExpression.Zero >= order.Count));
    }

    public Model Model { get; } = new("cutting-stock") { ObjectiveStep = 1 };

    public Solver CreateSolver()
    {
        var solver = new Solver(Model);
        solver.Pricers.Add("patterns", () => this);
        return solver;
    }

    // Branching may hold a known column down, however well it prices, so the best unknown one is wanted.
    public void Price(PricingContext context)
    {
        if (Columns().Where(column => !context.Contains(column.Key)).MinBy(context.ReducedCost) is { } best)
        {
            context.Add(best);
        }
    }

    public IEnumerable<Column> Columns() =>
        from pattern in Patterns(start: null, rollWidth)
        select new Column(pattern, cost: 1, demands.Select((demand, order) => new ColumnEntry(demand, pattern.Pieces(order))));

    private IEnumerable<Pattern> Patterns(Pattern? start, int room) =>
        from order in Enumerable.Range(0, start is null ? orders.Length : start.Last + 1)
        where orders[order].Width <= room
        let longer = new Pattern(start, order)
        from pattern in Patterns(longer, room - orders[order].Width).Prepend(longer)
        select pattern;

    public sealed record Order(int Width, int Count);

    /// <summary>A shorter pattern, and a piece for one more order. As a record, it equals any other of the same pieces.</summary>
    public sealed record Pattern(Pattern? Start, int Last)
    {
        public int Pieces(int order) => (Start?.Pieces(order) ?? 0) + (Last == order ? 1 : 0);
    }
}
