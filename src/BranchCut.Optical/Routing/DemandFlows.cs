namespace BranchCut.Optical;

/// <summary>A weight on one demand's flow on one arc.</summary>
internal readonly record struct FlowTerm(int Demand, int Arc, double Weight);

/// <summary>What one unit of a priced column routes.</summary>
internal readonly record struct ColumnRoute(int Demand, int[] Arcs);

/// <summary>A formulation's routing as a plug-in sees it: each demand's flow on each arc, whatever variables stand for it.</summary>
internal sealed class DemandFlows
{
    private readonly Func<int, int, IEnumerable<Variable>>? variablesOf;
    private readonly Func<Column, ColumnRoute>? routeOf;

    private DemandFlows(Func<int, int, IEnumerable<Variable>>? variablesOf, Func<Column, ColumnRoute>? routeOf)
    {
        this.variablesOf = variablesOf;
        this.routeOf = routeOf;
    }

    /// <param name="variablesOf">The variables that add up to a demand's flow on an arc.</param>
    public static DemandFlows Listed(Func<int, int, IEnumerable<Variable>> variablesOf) => new(variablesOf, null);

    /// <param name="commodities">What is routed. A demand may have several, or none.</param>
    /// <param name="variablesOf">The variables that add up to a commodity's flow on an arc.</param>
    public static DemandFlows Listed(IReadOnlyList<Commodity> commodities, Func<int, int, IEnumerable<Variable>> variablesOf)
    {
        var commoditiesOf = Enumerable.Range(0, commodities.Count).ToLookup(c => commodities[c].Demand);
        return new((demand, arc) => commoditiesOf[demand].SelectMany(c => variablesOf(c, arc)), null);
    }

    /// <summary>For a model whose route oracle pays the <see cref="Tolls"/>.</summary>
    public static DemandFlows Priced(Func<Column, ColumnRoute> routeOf) => new(null, routeOf);

    /// <summary>The flow of all these commodities' demands on an arc, in a model that lists its variables.</summary>
    public LinearExpression Total(IEnumerable<Commodity> commodities, int arc) =>
        commodities.Select(commodity => commodity.Demand).Distinct().SelectMany(demand => variablesOf!(demand, arc)).Sum();

    /// <summary>The row Σ weight · flow + rest ≤ 0.</summary>
    public Row AtMostZero(IEnumerable<FlowTerm> terms, LinearExpression rest) => routeOf is null
        ? terms.Sum(term => term.Weight * variablesOf!(term.Demand, term.Arc).Sum()) + rest <= 0
        : (rest <= 0).Extend(Weigh(terms));

    /// <summary>What gives priced columns their coefficients in such a row.</summary>
    public FlowWeights Weigh(IEnumerable<FlowTerm> terms) => new(terms, routeOf!);

    /// <summary>The flows at a point, by demand and then by arc.</summary>
    public double[][] At(IReadOnlyList<Variable> variables, double[] values, int demands, int arcs)
    {
        double Listed(int demand, int arc) => variablesOf?.Invoke(demand, arc).Sum(variable => values[variable.Index]) ?? 0;
        double[] Of(int demand) => [.. Enumerable.Range(0, arcs).Select(arc => Listed(demand, arc))];
        double[][] flows = [.. Enumerable.Range(0, demands).Select(Of)];
        for (var j = 0; routeOf is not null && j < values.Length; j++)
        {
            if (values[j] != 0 && variables[j].Column is { } column)
            {
                var route = routeOf(column);
                Array.ForEach(route.Arcs, arc => flows[route.Demand][arc] += values[j]);
            }
        }

        return flows;
    }
}
