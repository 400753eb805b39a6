using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace BranchCut.Optical;

/// <summary>What a checkpoint must know of each problem: what tells its instances apart, and what its searches hold.</summary>
internal static class ProblemStorage
{
    /// <summary>The instance that a model stands for, as its result file gives it.</summary>
    public static JsonObject Describe(Model model)
    {
        var options = new SolverOptions();
        var meaning = model.Meaning as NetworkModel;
        var instance = meaning?.Posed switch
        {
            ChanceProblem chance => ChanceResult.Create(chance, Unsolved<ChanceDesign>(), options).Instance,
            RobustProblem robust => RobustResult.Create(robust, Unsolved<RobustDesign>(), options).Instance,
            ProtectionProblem protection => ProtectionResult.Create(protection, Unsolved<ProtectionDesign>(), options).Instance,
            RwaProblem rwa => RwaResult.Create(rwa, Unsolved<RwaDesign>(), options).Instance,
            ConflictProblem conflict => ConflictResult.Create(conflict, Unsolved<ConflictPlan>(), options, new()).Instance,
            CapacityProblem capacity => CapacityJson.Numbered(capacity).WriteProblem(),
            _ => throw new InputException($"the model \"{model.Name}\" does not say which problem it poses, so it has no checkpoints"),
        };
        instance.Insert(0, "problem", meaning.Problem);
        return instance;
    }

    /// <summary>Tells a solver how to store our column keys, row extensions and warm starts.</summary>
    public static void Teach(Solver solver)
    {
        solver.StoreAsJson<PathKey>("path");
        solver.StoreAsJson<ProtectedRoute>("pair");
        solver.StoreAsJson<ArcUse, StoredArcUse>(
            "arc-use",
            use => new(use.Arc, use.BothWays, use.Commodities, use.Weights),
            use => new(use.Arc, use.Commodities, use.Weights) { BothWays = use.BothWays });
        solver.Store<PackedMultipliers>("multipliers", Write, text => new(MemoryMarshal.Cast<byte, float>(Convert.FromBase64String(text))));
        if (solver.Model.Meaning is NetworkModel meaning)
        {
            var network = meaning.Network;
            solver.StoreAsJson<TransitSet, int[]>("transit", set => [set.Node, .. set.Links], set => new(network, set[0], set[1..]));
            solver.StoreAsJson<FlowWeights, FlowTerm[]>("flows", weights => weights.Terms, terms => meaning.Flows!.Weigh(terms));
        }
    }

    private static Outcome<TDesign> Unsolved<TDesign>()
        where TDesign : class => new(new Outcome(), null);

    private static string Write(PackedMultipliers packed)
    {
        var multipliers = new float[packed.Bytes / sizeof(short)];
        packed.CopyTo(multipliers);
        return Convert.ToBase64String(MemoryMarshal.AsBytes(multipliers.AsSpan()));
    }

    private sealed record StoredArcUse(int Arc, bool BothWays, int[] Commodities, double[]? Weights);
}
