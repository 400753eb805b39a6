namespace BranchCut;

/// <summary>A concave function of multipliers, such as a Lagrangian bound, for the <see cref="VolumeMethod"/> to maximize.</summary>
public interface IDualFunction
{
    /// <summary>Solves the subproblem at these multipliers. Returns its value, and fills in a subgradient.</summary>
    double Evaluate(ReadOnlySpan<float> multipliers, Span<float> subgradient);

    /// <summary>
    /// Optional: mixes the last subproblem's solution, with this weight, into a running average. That average approaches an
    /// optimum of the relaxation. A weight of 1 starts it anew.
    /// </summary>
    void Average(float weight)
    {
    }
}
