namespace BranchCut.Optical;

/// <summary>A verifier's finding.</summary>
/// <param name="Objective">The design's cost, computed anew.</param>
/// <param name="Faults">What is wrong with the design; empty if nothing is.</param>
public sealed record Verdict(double Objective, IReadOnlyList<string> Faults)
{
    /// <summary>Whether the design is feasible.</summary>
    public bool IsValid => Faults.Count == 0;

    /// <summary>The objective of a design of our own, which is never shown if it is wrong.</summary>
    internal double RequireValid() =>
        IsValid ? Objective : throw new InvalidOperationException($"The solver's design failed its verifier: {Faults[0]}");
}
