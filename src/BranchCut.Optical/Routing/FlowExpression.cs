using System.Collections.Immutable;

namespace BranchCut.Optical;

/// <summary>
/// A sum of demands' flows on arcs, and perhaps of other variables: start from <see cref="NetworkModel.Flow"/>. Compare it with
/// <c>&lt;=</c> to get a <see cref="Row"/>, which also holds for the paths that are priced later. Flows stand on the smaller side only,
/// since a row that asks for flow would reward a path for its length, and no shortest-path search can price that.
/// </summary>
public sealed class FlowExpression
{
    private const string WrongSide = "Flows can only stand on the smaller side of a row.";

    private readonly DemandFlows flows;
    private readonly ImmutableList<FlowTerm> terms;
    private readonly LinearExpression rest;

    internal FlowExpression(DemandFlows flows, ImmutableList<FlowTerm> terms, LinearExpression rest)
    {
        this.flows = flows;
        this.terms = terms;
        this.rest = rest;
    }

    /// <summary>The sum.</summary>
    /// <exception cref="ArgumentException">They are the flows of two models.</exception>
    public static FlowExpression operator +(FlowExpression a, FlowExpression b) => a.flows == b.flows
        ? new(a.flows, a.terms.AddRange(b.terms), a.rest + b.rest)
        : throw new ArgumentException("The flows belong to two different models.");

    /// <summary>The sum.</summary>
    public static FlowExpression operator +(FlowExpression a, LinearExpression b) => new(a.flows, a.terms, a.rest + b);

    /// <summary>The sum.</summary>
    public static FlowExpression operator +(LinearExpression a, FlowExpression b) => b + a;

    /// <summary>The difference.</summary>
    public static FlowExpression operator -(FlowExpression a, LinearExpression b) => a + -b;

    /// <summary>A multiple.</summary>
    /// <exception cref="ArgumentException">The factor is negative.</exception>
    public static FlowExpression operator *(double factor, FlowExpression a) => factor >= 0
        ? new(a.flows, a.terms.ConvertAll(term => term with { Weight = factor * term.Weight }), factor * a.rest)
        : throw new ArgumentException(WrongSide);

    /// <summary>A multiple.</summary>
    /// <exception cref="ArgumentException">The factor is negative.</exception>
    public static FlowExpression operator *(FlowExpression a, double factor) => factor * a;

    /// <summary>The row a ≤ b.</summary>
    public static Row operator <=(FlowExpression a, LinearExpression b) => a.flows.AtMostZero(a.terms, a.rest - b);

    /// <summary>The row a ≥ b.</summary>
    public static Row operator >=(LinearExpression a, FlowExpression b) => b <= a;

    /// <summary>No row: C# asks for it beside <c>&lt;=</c>.</summary>
    [Obsolete(WrongSide, error: true)]
    public static Row operator >=(FlowExpression a, LinearExpression b) => throw new NotSupportedException(WrongSide);

    /// <summary>No row: C# asks for it beside <c>&gt;=</c>.</summary>
    [Obsolete(WrongSide, error: true)]
    public static Row operator <=(LinearExpression a, FlowExpression b) => throw new NotSupportedException(WrongSide);
}
