namespace BranchCut.Optical;

internal static class ModelSize
{
    public const double MaxEntries = 5e7;

    /// <summary>Refuses a model whose size, known before it is built, is beyond all practical use.</summary>
    public static void Require(double entries, string advice)
    {
        if (entries > MaxEntries)
        {
            throw new InputException(
                FormattableString.Invariant($"the model would have {entries:0.#e0} entries, above {MaxEntries:0e0}; {advice}"));
        }
    }
}
