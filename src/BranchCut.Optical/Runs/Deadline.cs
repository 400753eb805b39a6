namespace BranchCut.Optical;

/// <summary>
/// Lets a run's limits end a step that has nothing to show half done, such as building a model or listing paths. Its long loops
/// call <see cref="Check"/>, which throws, and the run concludes with what it had before. The deadline follows the run onto
/// other threads, so that no constructor has to pass it on.
/// </summary>
internal sealed class Deadline : IDisposable
{
    private const long PollMilliseconds = 20;

    // A small case is never cut short, so that it has a design even under a time limit of zero.
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);
    private static readonly AsyncLocal<Deadline?> Current = new();

    private readonly Deadline? outer = Current.Value;
    private readonly SharedLimits? limits;
    private long nextPoll;

    private Deadline(SharedLimits? limits)
    {
        this.limits = limits;
        Current.Value = this;
    }

    /// <summary>Holds all steps to these limits, until it is disposed of.</summary>
    public static Deadline Of(SharedLimits limits) => new(limits);

    /// <summary>Lets all steps finish, until it is disposed of: a design that was found is worth verifying.</summary>
    public static Deadline Suspend() => new(null);

    /// <summary>Throws if the run is past a limit. It costs some nanoseconds, and does nothing outside a run.</summary>
    /// <exception cref="DeadlineException">A limit is reached.</exception>
    public static void Check() => Current.Value?.Poll();

    public void Dispose() => Current.Value = outer;

    private void Poll()
    {
        var now = Environment.TickCount64;
        if (limits is null || now < nextPoll)
        {
            return;
        }

        if (limits.Elapsed > Grace && limits.FindInterruption() is { } reason)
        {
            throw new DeadlineException(reason);
        }

        nextPoll = now + PollMilliseconds;
    }
}

/// <summary>Unwinds a step that a limit has cut short.</summary>
internal sealed class DeadlineException(StopReason reason) : OperationCanceledException("A limit of the run was reached.")
{
    public StopReason Reason { get; } = reason;
}
