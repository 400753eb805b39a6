namespace BranchCut;

/// <summary>
/// Tells a pricer that offers its whole list at every call from one that searches. When the second offers a known column, a better
/// unknown one may hide behind it; the first hides nothing.
/// </summary>
internal sealed class OfferLog(Worker worker, Plugin<IPricer> pricer)
{
    private HashSet<object>? first;
    private bool hasVaried;
    private bool hasBeenTried;

    public Plugin<IPricer> Pricer { get; } = pricer;

    public void Call(PricingContext context)
    {
        context.Offers = hasVaried ? null : [];
        Pricer.Call(context, static (plugin, argument) => plugin.Price(argument));
        first ??= context.Offers;
        hasVaried = hasVaried || !first!.SetEquals(context.Offers!);
    }

    /// <summary>
    /// Whether its offers ignore the duals. A search that gives the same answer for arbitrary duals and for their negatives has
    /// found the best and the worst column to be one, so it has no other.
    /// </summary>
    public bool OffersEverything()
    {
        if (!hasVaried && !hasBeenTried)
        {
            hasBeenTried = true;
            var random = new Random(1);
            double[] duals = [.. worker.Relaxation.Rows.Select(_ => 1 + random.NextDouble())];
            Try(1, duals);
            Try(-1, Array.ConvertAll(duals, dual => -dual));
        }

        return !hasVaried;
    }

    private void Try(double costWeight, double[] duals)
    {
        try
        {
            Call(new PricingContext(worker, costWeight, tolerance: 0, duals));
        }
        catch (SearchFailure failure) when (!failure.IsMisuse)
        {
            // It relies on the signs of true duals, so it does look at them.
            hasVaried = true;
        }
    }
}
