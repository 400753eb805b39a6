using BenchmarkDotNet.Attributes;
using BranchCut.Optical;
using BranchCut.Testing;

namespace BranchCut.Benchmarks;

/// <summary>A link's load in each of 100,000 scenarios, and the count of its overflows.</summary>
[MemoryDiagnoser]
public class IndicatorSums
{
    private const int ScenarioCount = 100_000;

    private readonly int[] loads = new int[ScenarioCount];
    private byte[][] rows = [];
    private int[] connections = [];

    /// <summary>The connections on the link. Past 255, sums no longer fit in a byte.</summary>
    [Params(20, 300)]
    public int Connections { get; set; }

    /// <summary>Draws the sample.</summary>
    [GlobalSetup]
    public void Draw()
    {
        var random = new Random(1);
        rows = Scenarios.Of(ScenarioCount, Connections, (_, _) => random.Next(10) < 3).Rows;
        connections = [.. Enumerable.Range(0, Connections)];
    }

    /// <summary>Plain loops.</summary>
    [Benchmark(Baseline = true)]
    public int Scalar()
    {
        ScalarKernel.Sum(rows, connections, loads);
        return ScalarKernel.CountAbove(loads, Connections / 2);
    }

    /// <summary>The scenario kernel.</summary>
    [Benchmark]
    public int Kernel()
    {
        ScenarioKernel.Sum(rows, connections, loads);
        return ScenarioKernel.CountAbove(loads, Connections / 2);
    }
}
