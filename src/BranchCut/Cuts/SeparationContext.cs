namespace BranchCut;

/// <summary>A row of the LP, as a source for cuts.</summary>
/// <param name="Row">Its terms and sides.</param>
/// <param name="IsLocal">Whether it holds in this subtree only, as will any cut derived from it.</param>
/// <param name="IsOpen">Whether priced columns may enter it. Its listed terms are then not all, and nothing follows from them.</param>
/// <param name="IsCut">Whether it is a cut, rather than part of the model or the node.</param>
public readonly record struct RelaxationRow(Row Row, bool IsLocal, bool IsOpen, bool IsCut);

/// <summary>What a separator sees, and where it leaves its cuts.</summary>
public sealed class SeparationContext : NodeContext
{
    private readonly SeparationLoop loop;

    internal SeparationContext(Worker worker, SeparationLoop loop)
        : base(worker) => this.loop = loop;

    /// <summary>The round at this node, from 0.</summary>
    public int Round => loop.Round;

    /// <summary>Lower bounds that hold for every better solution in the whole tree: the ones that a global cut may use.</summary>
    public ReadOnlySpan<double> GlobalLower => Depth == 0 ? Lower : Worker.Domain.GlobalLower;

    /// <summary>Upper bounds that hold for every better solution in the whole tree: the ones that a global cut may use.</summary>
    public ReadOnlySpan<double> GlobalUpper => Depth == 0 ? Upper : Worker.Domain.GlobalUpper;

    /// <summary>The number of rows in the LP.</summary>
    public int RowCount => Worker.Relaxation.Rows.Count;

    /// <summary>A row of the LP. The model's constraints come first, by index.</summary>
    public RelaxationRow RowAt(int position)
    {
        var row = Worker.Relaxation.Rows[position];
        return new RelaxationRow(row.Source, Depth > 0 && row.Role is RowRole.Branching or RowRole.LocalCut, row.IsOpen, row.IsCut);
    }

    /// <summary>
    /// Fills in the weights, one for each LP row, whose sum of rows is the variable's row of the simplex tableau.
    /// False if the variable is not basic.
    /// </summary>
    public bool TryGetTableauWeights(Variable variable, Span<double> weights)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(weights.Length, RowCount);
        Spend(2 + (RowCount / 50));
        return Worker.Relaxation.Basis.TryGetMultipliers(variable.IndexIn(Worker.Problem.Model), weights);
    }

    /// <summary>Offers a cut that holds in the whole tree. False if the point does not violate it.</summary>
    public bool Add(Row cut) => loop.Offer(cut, isLocal: false);

    /// <summary>Offers a cut that holds in this node's subtree only. False if the point does not violate it.</summary>
    public bool AddLocal(Row cut) => loop.Offer(cut, isLocal: Depth > 0);
}
