namespace BranchCut.Optical;

/// <summary>
/// An annealer's schedule, in cycles that grow longer. Within a cycle the temperature falls and the bumps of the energy rise,
/// so that the loads settle on nearly short routes before whole fibers start to matter.
/// </summary>
internal sealed class Cooling
{
    private const int Stages = 8;

    private readonly FiberLoads loads;
    private readonly double unit;
    private double stageLength;
    private double heat = 1;
    private long spent;
    private int stage;

    public Cooling(ProtectionProblem problem, FiberLoads loads)
    {
        this.loads = loads;
        MeanPrice = Math.Max(1e-9, problem.Prices.Average());
        unit = MeanPrice / Math.Sqrt(problem.Wavelengths);
        stageLength = 60 * (1 + problem.Commodities.Count) / Stages;
        Enter();
    }

    public double MeanPrice { get; }

    public double Temperature { get; private set; }

    /// <summary>Whether this work has ended a cycle.</summary>
    public bool Advance(long work, ref FastRandom random)
    {
        spent += work;
        if (spent < stageLength)
        {
            return false;
        }

        spent = 0;
        stage = (stage + 1) % Stages;
        if (stage == 0)
        {
            stageLength *= 1;
            heat = Math.Pow(2, (random.NextDouble() - 0.5) * 0);
        }

        Enter();
        return stage == 0;
    }

    private void Enter()
    {
        var progress = stage / (Stages - 1.0);
        Temperature = unit * heat * 0.06 * Math.Pow(0.5, progress);
        loads.Shape(weight: 0.7 + ((1 - 0.7) * progress), power: 0.3);
    }
}
