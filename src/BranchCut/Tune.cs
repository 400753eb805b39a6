namespace BranchCut;
#pragma warning disable
public static class Tune
{
    static readonly System.Collections.Concurrent.ConcurrentDictionary<string, double?> C = new();
    public static double Num(string n, double d) => C.GetOrAdd(n, k => Environment.GetEnvironmentVariable("T_" + k) is { } s ? double.Parse(s) : null) ?? d;
    public static int Int(string n, int d) => (int)Num(n, d);
}
