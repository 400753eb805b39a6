using System.Diagnostics;

namespace BranchCut;

/// <summary>One worker's LP relaxation: solves it, proves what the solver claims, and recovers when the proof fails.</summary>
internal sealed class Relaxation : IDisposable
{
    private readonly Worker worker;
    private readonly Problem problem;
    private readonly ILpSolver solver;
    private readonly Sifting sifting;
    private readonly DualProof proof;
    private double[] values = [];
    private double[] duals = [];
    private LpMethod firstMethod = LpMethod.Warm;

    public Relaxation(Worker worker)
    {
        this.worker = worker;
        problem = worker.Problem;
        solver = worker.Search.CreateLpSolver();
        proof = new DualProof(problem, worker.Domain);
        Matrix = new LpMatrix(problem, worker.Domain);
        var held = new WorkingSet(solver, Matrix, worker.Domain, problem.CostUnit);
        sifting = new Sifting(solver, Matrix, held, worker.Domain, problem.CostUnit);
        Basis = new LpBasis(solver, Matrix, held, problem);
    }

    public LpMatrix Matrix { get; }

    public LpBasis Basis { get; }

    public List<LpRow> Rows => Matrix.Rows;

    public int ColumnCount => Matrix.ColumnCount;

    public ReadOnlySpan<double> Values => values;

    public ReadOnlySpan<double> ReducedCosts => proof.ReducedCosts;

    /// <summary>The objective at the last point: an estimate.</summary>
    public double Objective { get; private set; }

    /// <summary>What the last duals prove for the columns in the LP: infinity if it is infeasible, minus infinity if nothing.</summary>
    public double Bound { get; private set; }

    public long Solves { get; private set; }

    public long Iterations { get; private set; }

    public long Ticks { get; private set; }

    /// <summary>Infeasible and Cutoff are returned only with a proof; Optimal may come with a bound below the objective.</summary>
    public LpStatus Solve(double cutoff, int iterationLimit)
    {
        var start = Stopwatch.GetTimestamp();
        Matrix.Synchronize();
        Array.Resize(ref values, ColumnCount);
        if (duals.Length < Rows.Count)
        {
            duals = new double[2 * Rows.Count];
        }

        var status = ColumnCount == 0 ? SolveWithoutColumns() : SolveWithRecovery(cutoff, iterationLimit);
        Ticks += Stopwatch.GetTimestamp() - start;
        return status;
    }

    /// <summary>Drops the cuts and the basis, in which a fixed variable may stay basic and a little off its value.</summary>
    public void StartOver()
    {
        Matrix.Remove(row => row.IsCut);
        firstMethod = LpMethod.FromScratch;
    }

    public void Dispose() => solver.Dispose();

    private LpStatus SolveWithRecovery(double cutoff, int iterationLimit)
    {
        var status = Attempt(firstMethod, cutoff, iterationLimit);
        firstMethod = LpMethod.Warm;
        if (IsSettled(status, cutoff))
        {
            return status;
        }

        // A solve that has an iteration limit only asks for an estimate, which is not worth starting over for.
        ReadOnlySpan<LpMethod> steps = iterationLimit < int.MaxValue
            ? [LpMethod.Warm]
            : [LpMethod.Warm, LpMethod.FromScratch, LpMethod.Primal, LpMethod.InteriorPoint];
        foreach (var method in steps)
        {
            status = Attempt(method, double.PositiveInfinity, iterationLimit);
            if (IsSettled(status, cutoff) || (method != LpMethod.Warm && status == LpStatus.Optimal))
            {
                return status;
            }

            if (method == LpMethod.FromScratch && ProvesInfeasibleElastically())
            {
                return LpStatus.Infeasible;
            }
        }

        return status == LpStatus.Optimal ? status : LpStatus.Failed;
    }

    private bool IsSettled(LpStatus status, double cutoff) => status switch
    {
        LpStatus.Optimal => Bound >= cutoff || Objective - Bound <= 1e-6 * (problem.CostUnit + Math.Abs(Objective)),
        LpStatus.Infeasible or LpStatus.Cutoff => Bound >= cutoff,
        LpStatus.IterationLimit or LpStatus.Interrupted => true,
        LpStatus.Unbounded => HasImprovingRay(),
        _ => false,
    };

    private LpStatus Attempt(LpMethod method, double cutoff, int iterationLimit)
    {
        // The margin lets the proof, which is a little weaker than the solver's figure, still reach the cutoff.
        var limit = (cutoff - problem.Offset) / problem.CostUnit;
        var affordable = AffordableIterations();
        var status = sifting.Solve(method, limit + (1e-7 * (1 + Math.Abs(limit))), Math.Min(iterationLimit, affordable), values, duals);
        if (status == LpStatus.IterationLimit && affordable < iterationLimit)
        {
            worker.Search.Stop(StopReason.WorkLimit);
            status = LpStatus.Interrupted;
        }

        Solves++;
        Iterations += sifting.Iterations;
        worker.Work += sifting.Work;
        Bound = double.NegativeInfinity;
        Objective = double.NegativeInfinity;
        if (sifting.HasRay)
        {
            CheckRay();
        }
        else if (status is not (LpStatus.Infeasible or LpStatus.Failed or LpStatus.Unbounded))
        {
            ReadSolution();
        }

        return status;
    }

    // A single LP can be far more work than the whole limit. A node that has begun may run to twice the limit, and no further.
    private int AffordableIterations()
    {
        if (worker.Search.Options.WorkLimit is not { } limit)
        {
            return int.MaxValue;
        }

        var perThousand = WorkUnits.OfLp(Rows.Count, ColumnCount, Matrix.Entries, iterations: 1000);
        return (int)Math.Clamp(1000 * ((2.0 * limit) + 100_000 - worker.Work) / perThousand, 0, int.MaxValue);
    }

    private void ReadSolution()
    {
        for (var i = 0; i < Rows.Count; i++)
        {
            Rows[i].Dual = duals[i] * Rows[i].Scale * problem.CostUnit;
        }

        var objective = problem.Offset;
        var costs = worker.Domain.Costs;
        for (var j = 0; j < values.Length; j++)
        {
            objective += costs[j] * values[j];
        }

        Bound = proof.Bound(Rows, values);
        Objective = Math.Max(objective, Bound);
    }

    private bool ProvesInfeasibleElastically()
    {
        using var scratch = worker.Search.CreateLpSolver();
        return Rows.Count > 0 && ElasticLp.TryFindRay(scratch, Matrix, worker.Domain, duals) && CheckRay();
    }

    private bool HasImprovingRay()
    {
        using var scratch = worker.Search.CreateLpSolver();
        return ImprovingRay.Exists(scratch, Matrix, worker.Domain, problem.CostUnit);
    }

    private bool CheckRay()
    {
        var largest = 0.0;
        for (var i = 0; i < Rows.Count; i++)
        {
            largest = Math.Max(largest, Math.Abs(duals[i]));
        }

        foreach (var sign in (ReadOnlySpan<double>)[1, -1])
        {
            for (var i = 0; i < Rows.Count; i++)
            {
                Rows[i].Dual = sign * duals[i] * Rows[i].Scale / largest;
            }

            if (proof.ProvesInfeasible(Rows, ColumnCount))
            {
                Bound = double.PositiveInfinity;
                Objective = double.PositiveInfinity;
                return true;
            }
        }

        return false;
    }

    // HiGHS calls such an LP empty without looking at its rows, and a pricer may well start from one.
    private LpStatus SolveWithoutColumns()
    {
        var feasible = true;
        foreach (var row in Rows)
        {
            row.Dual = row.Source.Lower > Tolerances.Feasibility ? 1 : row.Source.Upper < -Tolerances.Feasibility ? -1 : 0;
            feasible &= row.Dual == 0;
        }

        Bound = feasible ? problem.Offset : double.PositiveInfinity;
        Objective = Bound;
        return feasible ? LpStatus.Optimal : LpStatus.Infeasible;
    }
}
