namespace BranchCut.Optical;

/// <summary>The flows in a user's row. It gives a priced route its coefficient.</summary>
internal sealed class FlowWeights : IRowExtension, IEquatable<FlowWeights>
{
    private readonly Func<Column, ColumnRoute> routeOf;
    private readonly ILookup<int, FlowTerm> byDemand;

    public FlowWeights(IEnumerable<FlowTerm> terms, Func<Column, ColumnRoute> routeOf)
    {
        this.routeOf = routeOf;
        Terms = [.. terms.OrderBy(term => term.Demand).ThenBy(term => term.Arc)];
        byDemand = Terms.ToLookup(term => term.Demand);
    }

    public FlowTerm[] Terms { get; }

    public double Coefficient(Column column)
    {
        var route = routeOf(column);
        return byDemand[route.Demand].Sum(term => route.Arcs.Contains(term.Arc) ? term.Weight : 0);
    }

    public bool Equals(FlowWeights? other) => other is not null && Terms.AsSpan().SequenceEqual(other.Terms);

    public override bool Equals(object? obj) => Equals(obj as FlowWeights);

    public override int GetHashCode() => Terms.Aggregate(0, HashCode.Combine);
}

/// <summary>What the duals of the rows with <see cref="FlowWeights"/> add to each demand's arc costs, for a route oracle.</summary>
internal sealed class Tolls(int arcCount)
{
    private readonly Dictionary<int, double[]> byDemand = [];

    /// <summary>By arc, and not negative; null if the demand pays none.</summary>
    public double[]? this[int demand] => byDemand.GetValueOrDefault(demand);

    public void Read(PricingContext context)
    {
        byDemand.Clear();
        foreach (var (extension, dual) in context.ExtendedRows)
        {
            foreach (var (demand, arc, weight) in (extension as FlowWeights)?.Terms ?? [])
            {
                var tolls = this[demand] ?? (byDemand[demand] = new double[arcCount]);
                tolls[arc] += Math.Max(0, -dual * weight);
            }
        }
    }

    /// <summary>These costs with the demand's tolls: the same array if it pays none.</summary>
    public double[] Add(int demand, double[] costs) =>
        this[demand] is { } tolls ? [.. costs.Zip(tolls, (cost, toll) => cost + toll)] : costs;
}
