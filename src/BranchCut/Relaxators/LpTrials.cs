namespace BranchCut;

/// <summary>
/// Decides, by work units, whether the LP is worth solving at nodes that could do without. Now and then it is tried. A node that costs
/// r times as much with its LP is as dear as log2(r) more levels of the tree, so the LP pays if it lifts the bound by more than those
/// levels would.
/// </summary>
internal sealed class LpTrials(Problem problem)
{
    // While the LP does not pay, its trials get this share of the relaxators' work.
    private const double Share = 0.02;
    private const double Memory = 0.8;

    private long nodes;
    private double nodeWork;
    private double nodeGain;
    private double trials;
    private double trialWork;
    private double trialLift;
    private double balance;

    /// <summary>Whether to solve the LP of the node in hand.</summary>
    public bool IsDue => Pays || balance >= ExpectedWork;

    private bool Pays =>
        trials > 0 && nodes > 0 && trialLift / trials > nodeGain / nodes * Math.Log2(1 + (ExpectedWork * nodes / nodeWork));

    // Before the first trial: the simplex method takes about as many iterations as there are rows, for each of a few rounds.
    private double ExpectedWork => trials > 0 ? trialWork / trials : FirstGuess;

    private double FirstGuess { get; } = WorkUnits.OfLp(
        problem.Constraints.Count, problem.Variables.ModelCount, 10L * problem.Variables.ModelCount, 3 * problem.Constraints.Count);

    /// <summary>Notes the relaxators' work at a node, and by how much they raised the bound that it had from its parent.</summary>
    public void RecordRelaxators(long work, double gain)
    {
        nodes++;
        nodeWork += Math.Max(1, work);
        nodeGain += double.IsFinite(gain) ? gain : 0;
        balance += Share * work;
    }

    /// <summary>Notes the work of a node's LP, and by how much that raised the relaxators' bound.</summary>
    public void RecordTrial(long work, double lift)
    {
        balance = Math.Min(balance, Pays ? 0 : balance - work);
        trials = (Memory * trials) + 1;
        trialWork = (Memory * trialWork) + work;
        trialLift = (Memory * trialLift) + (double.IsFinite(lift) ? lift : 1000 * problem.CostUnit);
    }
}
