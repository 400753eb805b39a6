using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>How a value of ours stands to the paper's.</summary>
internal static class Verdicts
{
    public static Cell Equal { get; } = new("equal", Tone.Good);

    public static Cell Better { get; } = new("better", Tone.Good);

    public static Cell Worse { get; } = new("worse", Tone.Bad);

    public static Cell NotComparable { get; } = new("not comparable", Tone.Muted);

    public static Cell NoResult { get; } = new("no result", Tone.Bad);

    public static IReadOnlyList<Cell> All { get; } = [Equal, Better, Worse, NotComparable, NoResult];

    /// <summary>The verdict where less is better. There is none on a value that the paper does not give.</summary>
    /// <param name="paper">The paper's value.</param>
    /// <param name="ours">Ours.</param>
    /// <param name="isComparable">Whether both come from the same input.</param>
    /// <param name="tolerance">The difference that still counts as equal: the paper's rounding, or the gap of a proof.</param>
    public static Cell Of(double? paper, double? ours, bool isComparable = true, double tolerance = 1e-6) =>
        paper is not { } theirs ? Cell.Blank
        : ours is not { } value ? NoResult
        : !isComparable ? NotComparable
        : Math.Abs(value - theirs) <= tolerance ? Equal
        : value < theirs ? Better
        : Worse;
}
