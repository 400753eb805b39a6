using BenchmarkDotNet.Attributes;

namespace BranchCut.Benchmarks;

/// <summary>One round of a separator at the root's first LP solution, with the pool's scan and the choice of cuts.</summary>
[MemoryDiagnoser]
public class Separators
{
    private Worker worker = null!;

    /// <summary>The kind of case, and the separator.</summary>
    [Params(
        "chance cutset", "chance polymatroid", "chance symmetry", "saa polymatroid",
        "big-m luedtke", "big-m mixing", "big-m gomory", "big-m mir", "big-m knapsack-cover",
        "interval cutset", "interval partition", "interval residual-capacity",
        "hose demand-cut", "hose residual-capacity", "worst-case-rows worst-case",
        "protect survivable-cutset", "protect metric", "conflict cutset", "conflict conflict")]
    public string Case { get; set; } = "";

    /// <summary>Solves the LP.</summary>
    [GlobalSetup]
    public void SolveRoot() => worker = RootNode.Of(Cases.SolverOf(Case.Split(' ')[0]), [Case.Split(' ')[1]], cutRounds: 0);

    /// <summary>Frees HiGHS.</summary>
    [GlobalCleanup]
    public void Free() => worker.Dispose();

    /// <summary>One round.</summary>
    [Benchmark]
    public int Round()
    {
        worker.Separation.StartNode();
        return worker.Separation.FindCuts().Count;
    }
}
