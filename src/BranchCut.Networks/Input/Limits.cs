namespace BranchCut.Networks;

/// <summary>Sizes far above real use, past which input is refused before it exhausts time or memory.</summary>
internal static class Limits
{
    public const int FileBytes = 256 << 20;
    public const int Nodes = 100_000;
    public const int Links = 1_000_000;
    public const int Demands = 2_000_000;
    public const int Columns = 1_000_000;
    public const int Elements = 5_000_000;
    public const int Nesting = 64;
    public const int NameLength = 1000;
    public const int TitleLines = 100;

    /// <summary>Refuses a count above its limit.</summary>
    public static void Check(int count, int limit, string what, SourceLine origin)
    {
        if (count > limit)
        {
            throw new InputException(origin, $"more than the limit of {limit} {what}");
        }
    }
}
