namespace BranchCut;

/// <summary>
/// A sum of finite terms in twice the precision of a double (Ogita, Rump and Oishi, 2005), so that a huge term which cancels
/// leaves the small ones as they were.
/// </summary>
internal struct WideSum(double start)
{
    private double high = start;
    private double low;

    public readonly double Value => high + low;

    /// <summary>The sum of the terms' sizes.</summary>
    public double Size { get; private set; } = Math.Abs(start);

    /// <summary>The error of a sum of this many terms before its last rounding, relative to <see cref="Size"/>.</summary>
    public static double RelativeError(int terms) => Math.Pow(Tolerances.Rounding * (terms + 2), 2);

    public void Add(double term)
    {
        var sum = high + term;
        var kept = sum - high;
        low += high - (sum - kept) + (term - kept);
        high = sum;
        Size += Math.Abs(term);
    }

    public void AddProduct(double a, double b)
    {
        var product = a * b;
        Add(product);
        low += Math.FusedMultiplyAdd(a, b, -product);
    }

    public void AddProduct(in WideSum sum, double factor)
    {
        var value = sum.Value;
        AddProduct(value, factor);
        low += (sum.low - (value - sum.high)) * factor;
    }
}
