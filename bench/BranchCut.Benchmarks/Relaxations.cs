using BenchmarkDotNet.Attributes;

namespace BranchCut.Benchmarks;

/// <summary>The LP at a root with its cuts.</summary>
[MemoryDiagnoser]
public class Relaxations
{
    private Worker worker = null!;
    private List<Candidate> candidates = [];
    private int next;

    /// <summary>The kind of case.</summary>
    [Params("chance", "interval", "protect", "conflict")]
    public string Case { get; set; } = "";

    /// <summary>Solves the root.</summary>
    [GlobalSetup]
    public void SolveRoot()
    {
        worker = RootNode.Of(Cases.SolverOf(Case), null, cutRounds: 20);
        candidates = worker.Brancher.FindCandidates();
    }

    /// <summary>Frees HiGHS.</summary>
    [GlobalCleanup]
    public void Free() => worker.Dispose();

    /// <summary>A child's LP from the root's basis, with its proof. The candidates take turns.</summary>
    [Benchmark]
    public double Resolve()
    {
        using var probe = new Probe(worker, new PluginCounters("benchmark", "probe"));
        probe.Restrict(candidates[next++ % candidates.Count], up: true);
        return probe.Solve().Objective;
    }

    /// <summary>What every solve costs, with nothing changed: HiGHS's setting up, our proof, and pricing.</summary>
    [Benchmark]
    public double Unchanged() => worker.Pricing.Solve().Bound;
}
