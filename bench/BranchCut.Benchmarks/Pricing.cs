using BenchmarkDotNet.Attributes;

namespace BranchCut.Benchmarks;

/// <summary>The round of pricing that every node ends with: the one that finds no column.</summary>
[MemoryDiagnoser]
public class Pricing
{
    private Worker worker = null!;
    private IPricer pricer = null!;

    /// <summary>The kind of case.</summary>
    [Params("chance", "interval", "protect", "conflict")]
    public string Case { get; set; } = "";

    /// <summary>Solves the root.</summary>
    [GlobalSetup]
    public void SolveRoot()
    {
        var solver = Cases.SolverOf(Case);
        worker = RootNode.Of(solver, null, cutRounds: 20);
        pricer = solver.Pricers.Create(solver.Pricers.Defaults[0]);
    }

    /// <summary>Frees HiGHS.</summary>
    [GlobalCleanup]
    public void Free() => worker.Dispose();

    /// <summary>One round.</summary>
    [Benchmark]
    public void Round() => pricer.Price(new PricingContext(worker, costWeight: 1, tolerance: 1e-9));
}
