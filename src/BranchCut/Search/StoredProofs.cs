namespace BranchCut;

/// <summary>
/// The dual proofs of one worker's latest pruned nodes, tried on other nodes before their LP (Witzig, Berthold and Heinz, 2017). A proof of
/// the bound B that rests on no local row shows c·x ≥ B + Σ d_j (x_j − s_j) everywhere. Here d are its reduced costs, and s the bounds
/// that it used.
/// </summary>
internal sealed class StoredProofs(Problem problem, Domain domain)
{
    public const string Source = "a stored dual proof";

    private const int Capacity = 100;
    private const int MostTerms = 500;

    // Far above the rounding error of a sum of that many terms.
    private const double RoundingShare = 1e-11;

    private readonly List<Proof> proofs = [];
    private int oldest;

    /// <summary>The number of terms in all proofs.</summary>
    public long Terms { get; private set; }

    /// <summary>Keeps the proof of the LP that was just solved, whose reduced costs must hold for all priced columns.</summary>
    public void Add(Relaxation relaxation)
    {
        var isLocal = relaxation.Rows.Exists(row => row.Dual != 0 && row.Role is RowRole.Branching or RowRole.LocalCut);
        if (isLocal || !double.IsFinite(relaxation.Bound) || ListTerms(relaxation.ReducedCosts) is not { } terms)
        {
            return;
        }

        Terms += terms.Length;
        if (proofs.Count < Capacity)
        {
            proofs.Add(new Proof(relaxation.Bound, terms));
            return;
        }

        Terms -= proofs[oldest].Terms.Length;
        proofs[oldest] = new Proof(relaxation.Bound, terms);
        oldest = (oldest + 1) % Capacity;
    }

    /// <summary>The best bound that a proof gives within the present bounds. It also cuts off what would cost the threshold.</summary>
    public double Apply(double threshold)
    {
        var best = double.NegativeInfinity;
        for (var k = 0; k < proofs.Count && best < threshold; k++)
        {
            var bound = Evaluate(proofs[k], out var widest);
            best = Math.Max(best, bound);
            if (bound < threshold && bound + widest > threshold)
            {
                Narrow(proofs[k], room: threshold - bound + (1e-9 * Math.Abs(threshold)));
            }
        }

        return best;
    }

    // A variable that the proof took at its global bound can only add to it. That is worth a term only if it may be narrowed.
    private ProofTerm[]? ListTerms(ReadOnlySpan<double> reducedCosts)
    {
        var terms = new List<ProofTerm>();
        for (var j = 0; j < reducedCosts.Length && terms.Count <= MostTerms; j++)
        {
            var cost = reducedCosts[j];
            var side = cost > 0 ? domain.Lower[j] : domain.Upper[j];
            var isGlobal = side == (cost > 0 ? domain.GlobalLower[j] : domain.GlobalUpper[j]);
            if (cost != 0 && (!isGlobal || (IsNarrowed(j) && domain.GlobalLower[j] < domain.GlobalUpper[j])))
            {
                terms.Add(new ProofTerm(j, cost, side));
            }
        }

        return terms.Count <= MostTerms ? [.. terms] : null;
    }

    // Priced columns are left alone: a pricer would only find them again.
    private bool IsNarrowed(int variable) => variable < problem.Variables.ModelCount && domain.IsInteger[variable];

    /// <summary>The proof's bound, or minus infinity; and the most that one variable could add to it.</summary>
    private double Evaluate(Proof proof, out double widest)
    {
        var lower = domain.Lower;
        var upper = domain.Upper;
        var bound = proof.Bound;
        var size = Math.Abs(bound);
        widest = 0;
        foreach (var (j, cost, side) in proof.Terms)
        {
            var change = cost * ((cost > 0 ? lower[j] : upper[j]) - side);
            bound += change;
            size += Math.Abs(change);
            widest = double.MaxNative(widest, Math.Abs(cost) * (upper[j] - lower[j]));
        }

        return double.IsFinite(size) ? bound - (RoundingShare * size) : double.NegativeInfinity;
    }

    // Each new bound lies on the far side of the one that the proof uses, so no variable is left without a value.
    private void Narrow(Proof proof, double room)
    {
        foreach (var (j, cost, _) in proof.Terms)
        {
            var reach = (cost > 0 ? domain.Lower[j] : domain.Upper[j]) + (room / cost);
            if (IsNarrowed(j) && reach > domain.Lower[j] - 1 && reach < domain.Upper[j] + 1 && Math.Abs(reach) < 1e9)
            {
                domain.Deduce(cost > 0 ? new(j, double.NegativeInfinity, reach) : new(j, reach, double.PositiveInfinity), Source);
            }
        }
    }

    private readonly record struct ProofTerm(int Index, double ReducedCost, double Side);

    private sealed record Proof(double Bound, ProofTerm[] Terms);
}
