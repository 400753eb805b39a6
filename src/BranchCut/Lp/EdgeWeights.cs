namespace BranchCut;

/// <summary>
/// Decides whether steepest edge is worth its weights. HiGHS computes them anew, with one solve for each row, after every change of
/// the matrix or the basis. That pays only if enough iterations follow before the next such change.
/// </summary>
internal sealed class EdgeWeights
{
    // The weights of a row cost about as much as steepest edge saves in this many iterations.
    private const double IterationsPerRow = 0.3;
    private const double Memory = 0.8;

    private double meanRun;
    private long run;

    /// <summary>Whether the weights were lost since the last solve.</summary>
    public bool AreLost { get; private set; } = true;

    public void Lose() => AreLost = true;

    public void Count(int iterations) => run += iterations;

    /// <summary>Whether to compute the lost weights of this many rows.</summary>
    public bool ArePaidBack(int rows)
    {
        meanRun = (Memory * meanRun) + ((1 - Memory) * run);
        run = 0;
        AreLost = false;
        return meanRun > IterationsPerRow * rows;
    }
}
