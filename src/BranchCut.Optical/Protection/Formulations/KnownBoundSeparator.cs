namespace BranchCut.Optical;

/// <summary>The objective ≥ a bound that an earlier search has proved on a relaxation, less what may be rounding in it.</summary>
internal sealed class KnownBoundSeparator(Model model, double bound) : ISeparator
{
    private readonly Row row = model.Objective >= bound - (1e-10 * Math.Abs(bound));

    public void Separate(SeparationContext context) => context.Add(row);
}
