using BranchCut.Networks;
using BranchCut.Optical;

namespace BranchCut.Benchmarks;

/// <summary>Cases of the suite, one of each kind.</summary>
internal static class Cases
{
    public static ChanceProblem Chance => Read("eurocore", "all-pairs", (net, demands) => new ChanceProblem(net, demands, 0.01m, 0.3m));

    public static ChanceProblem UnequalLoads => Read("ring7", "ring7.loads", (net, demands) => new ChanceProblem(net, demands, 0.01m));

    public static SampleProblem Sample => new(UnequalLoads, Scenarios.Draw(UnequalLoads, 500, seed: 1));

    public static ProtectionProblem Protect =>
        Read("nsfnet22", "nsfnet22.requests", (net, demands) => new ProtectionProblem(net, demands, wavelengths: 64));

    public static RwaProblem Rwa => Read("dt14", "dt14.requests364", (net, demands) => new RwaProblem(net, demands));

    public static ConflictProblem Conflict =>
        Read("europe28", "europe28.lightpaths", (net, demands) => new ConflictProblem(net, demands, wavelengths: 80));

    /// <summary>The solver of a kind of case, with its default formulation unless the name is that of another.</summary>
    public static Solver SolverOf(string name) => name switch
    {
        "chance" => ChanceSolver.CreateSolver(Chance),
        "saa" => SampleSolver.CreateSolver(Sample),
        "big-m" => SampleSolver.CreateSolver(Sample, "tight-m"),
        "interval" => RobustSolver.CreateSolver(Robust(new IntervalUncertainty(Budget: 10))),
        "worst-case-rows" => RobustSolver.CreateSolver(Robust(new IntervalUncertainty(Budget: 10)), name),
        "hose" => RobustSolver.CreateSolver(Robust(new HoseUncertainty())),
        "protect" => ProtectionSolver.CreateSolver(Protect),
        "conflict" => ConflictSolver.CreateSolver(Conflict),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    private static RobustProblem Robust(Uncertainty uncertainty) =>
        Read("us14", "us14.ds3", (net, demands) => new RobustProblem(net, demands, uncertainty));

    private static T Read<T>(string network, string demands, Func<Network, IReadOnlyList<Demand>, T> pose)
    {
        var instance = InstanceReader.Read(network, demands);
        return pose(instance.Network, instance.Demands);
    }
}
