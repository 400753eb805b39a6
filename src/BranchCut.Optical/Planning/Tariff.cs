namespace BranchCut.Optical;

/// <summary>
/// What capacity costs under link terms, as a local search should see it. Installed capacity has a token price, so that routes stay
/// short, and capacity beyond a link's most has a penalty, so that a search can pass through it and is led back out.
/// </summary>
internal sealed class Tariff
{
    private const double TokenShare = 0.02;
    private const double PenaltyFactor = 3;

    private readonly double[] prices;
    private readonly double[] installed;
    private readonly double[] most;
    private readonly double token;
    private readonly double penalty;

    /// <param name="terms">The terms.</param>
    /// <param name="pricesByArc">The price of one more.</param>
    public Tariff(LinkTerms terms, double[] pricesByArc)
    {
        prices = pricesByArc;
        installed = [.. prices.Select((_, arc) => (double)terms.Installed(Network.LinkOf(arc)))];
        most = [.. prices.Select((_, arc) => terms.Most(Network.LinkOf(arc)))];
        Scale = ScaleOf(prices);
        token = TokenShare * Scale;
        penalty = PenaltyFactor * prices.Append(Scale).Max();
    }

    /// <summary>A typical price.</summary>
    public double Scale { get; }

    /// <summary>The true cost of one unit beyond a link's most.</summary>
    public double Prohibitive => 1e6 * penalty;

    /// <summary>The median of the prices that are not zero, which a few prohibitive ones do not move.</summary>
    public static double ScaleOf(double[] prices) =>
        prices.Where(price => price > 0).Order().ToList() is [_, ..] paid ? paid[paid.Count / 2] : 1;

    /// <summary>The guiding cost of a capacity, which need not be whole.</summary>
    public double Guide(int arc, double capacity) =>
        (token * capacity) + (prices[arc] * Math.Max(0, capacity - installed[arc])) + (penalty * Math.Max(0, capacity - most[arc]));

    /// <summary>The true cost of a capacity. Beyond the link's most, it is so high that any design that fits is cheaper.</summary>
    public double Cost(int arc, int capacity) => Paid(arc, capacity) + (Prohibitive * Excess(arc, capacity));

    public double Paid(int arc, int capacity) => prices[arc] * Math.Max(0, capacity - installed[arc]);

    public int Excess(int arc, int capacity) => (int)Math.Max(0, capacity - most[arc]);
}
