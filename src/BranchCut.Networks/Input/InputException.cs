namespace BranchCut.Networks;

/// <summary>Input that the user must correct. The message says where and why.</summary>
public sealed class InputException : Exception
{
    /// <summary>A fault that belongs to no file.</summary>
    public InputException(string cause)
        : base(cause)
    {
    }

    /// <summary>A fault of a whole file.</summary>
    public InputException(string file, string cause)
        : base($"{file}: {cause}")
    {
    }

    /// <summary>A fault on one line, if the line is known.</summary>
    public InputException(SourceLine? origin, string cause)
        : base(origin is null ? cause : $"{origin}: {cause}")
    {
        Origin = origin;
    }

    /// <summary>The line at fault, if there is one.</summary>
    public SourceLine? Origin { get; }
}
