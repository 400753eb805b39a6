namespace BranchCut.Optical;

/// <summary>
/// An annealer's schedule. Most cycles are short and count fibers in full, which suits many wavelengths a fiber. Now and then a
/// long one lets the bumps of the energy rise slowly, so that the loads settle on short routes first.
/// </summary>
internal sealed class Cooling
{
    private const int Stages = 8;
    private const int CyclesPerLongOne = 16;
    private const double BumpPower = 0.3;

    private readonly FiberLoads loads;
    private readonly double hottest;
    private readonly int stageWork;
    private long spent;
    private long stage;

    public Cooling(ProtectionProblem problem, FiberLoads loads)
    {
        this.loads = loads;
        MeanPrice = problem.Links.AreUsual ? Math.Max(1e-9, problem.Prices.Average()) : Tariff.ScaleOf(problem.Prices);
        hottest = 0.06 * MeanPrice / Math.Sqrt(problem.Wavelengths);
        stageWork = 3 * (1 + problem.Commodities.Count);
        Enter();
    }

    public double MeanPrice { get; }

    public double Temperature { get; private set; }

    private bool IsLong => stage / Stages % CyclesPerLongOne == 0;

    /// <summary>Whether this work has ended a cycle.</summary>
    public bool Advance(long work)
    {
        spent += work;
        if (spent < (IsLong ? 8 : 1) * stageWork)
        {
            return false;
        }

        spent = 0;
        stage++;
        Enter();
        return stage % Stages == 0;
    }

    private void Enter()
    {
        var progress = stage % Stages / (Stages - 1.0);
        Temperature = hottest * Math.Pow(0.5, progress);
        loads.Shape(weight: IsLong ? 0.5 * (1 + progress) : 1, BumpPower);
    }
}
