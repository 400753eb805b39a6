namespace BranchCut.Networks;

/// <summary>Hash codes that are the same on every run, which those of <see cref="HashCode"/> are not.</summary>
internal static class Hashes
{
    public static int Combine(int hash, int value) => unchecked((hash * 486187739) + value);
}
