namespace BranchCut;

/// <summary>Refuses changes to what a running search has already read, since its result would answer another question.</summary>
internal sealed class SolveLock
{
    private int solves;

    /// <summary>Whether any solve has begun.</summary>
    public bool WasEntered { get; private set; }

    public void Enter()
    {
        WasEntered = true;
        Interlocked.Increment(ref solves);
    }

    public void Exit() => Interlocked.Decrement(ref solves);

    public void RequireIdle(string subject)
    {
        if (Volatile.Read(ref solves) > 0)
        {
            throw new ChangedDuringSolveException(
                $"{subject} cannot change during a solve. Change it before Solve, or return rows from a lazy constraint "
                + "and columns from a pricer.");
        }
    }
}

internal sealed class ChangedDuringSolveException(string message) : InvalidOperationException(message);
