namespace BranchCut;

/// <summary>
/// Hears HiGHS's callbacks, and says when a solve should end. If its dual simplex finds a ray that misses being a proof by rounding
/// error, it can try the same rows again for minutes without counting an iteration, so no iteration limit ends that.
/// </summary>
internal sealed class SolveMonitor(Func<bool> shouldStop)
{
    // Each check asks HiGHS for its count, so only some calls make one. An iteration brings a few calls.
    private const int CallsPerCheck = 30;

    private int calls;
    private int? iterationsAtCheck;

    /// <summary>Whether the last solve was ended because it made no iteration for a whole check.</summary>
    public bool HasStalled { get; private set; }

    public void Start()
    {
        calls = 0;
        iterationsAtCheck = null;
        HasStalled = false;
    }

    public bool ShouldStop() => HasStalled || shouldStop();

    /// <summary>Counts a call of the simplex method, and says whether to <see cref="Check"/> now.</summary>
    public bool IsCheckDue() => ++calls % CallsPerCheck == 0;

    public void Check(int iterations)
    {
        HasStalled |= iterations == iterationsAtCheck;
        iterationsAtCheck = iterations;
    }
}
