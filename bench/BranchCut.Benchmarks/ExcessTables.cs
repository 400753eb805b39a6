using BenchmarkDotNet.Attributes;
using BranchCut.Optical;

namespace BranchCut.Benchmarks;

/// <summary>Reducing the paper's largest sample, 5,500 scenarios at load 0.2, and building its table h(s, s') for gamma = 0.01.</summary>
[MemoryDiagnoser]
public class ExcessTables
{
    private const int ScenarioCount = 5500;

    private Scenarios? sample;

    /// <summary>All pairs of Ring9, and of NSFnet.</summary>
    [Params(72, 182)]
    public int Connections { get; set; }

    /// <summary>Draws the sample.</summary>
    [GlobalSetup]
    public void Draw()
    {
        var random = new Random(1);
        sample = Scenarios.Of(ScenarioCount, Connections, (_, _) => random.Next(5) == 0);
    }

    /// <summary>Both steps.</summary>
    [Benchmark]
    public int[] Table() => new ExcessTable(new ReducedSample(sample!, ScenarioCount / 100)).Limits;
}
