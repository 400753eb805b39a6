namespace BranchCut.Experiments.Campaigns;

/// <summary>A finished run, however it ended.</summary>
/// <param name="Ending">How the process ended.</param>
/// <param name="Seconds">From its start to its exit.</param>
internal sealed record RunRecord(Ending Ending, double Seconds)
{
    /// <summary>What it found and proved. A run that did not exit by itself, or that solves nothing, has no answer.</summary>
    public Answer? Answer { get; init; }

    /// <summary>What went wrong, in one line.</summary>
    public string? Message { get; init; }

    /// <summary>The largest size that the process was seen to have.</summary>
    public double Megabytes { get; init; }

    /// <summary>The machine that it ran on.</summary>
    public string? Host { get; init; }

    /// <summary>A hash of the run's input, settings and program.</summary>
    public string Fingerprint { get; init; } = "";

    /// <summary>For an outside solver, a hash of all that reached it: the model, its command and its program.</summary>
    public string? OutsideFingerprint { get; init; }

    /// <summary>The answer's status, or else how the run ended.</summary>
    public string Status => Answer?.Status ?? OutcomeJson.Name(Ending);
}

internal enum Ending
{
    /// <summary>It exited, and left a result file.</summary>
    Finished,

    /// <summary>It refused its input.</summary>
    Refused,

    Crashed,

    /// <summary>It was ended at its time cap.</summary>
    Overran,

    /// <summary>It was ended at its memory cap.</summary>
    OutOfMemory,
}
