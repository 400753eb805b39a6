using System.Diagnostics;

namespace BranchCut;

/// <summary>One worker's LP relaxation: solves it, proves what the solver claims, and recovers when the proof fails.</summary>
internal sealed class Relaxation : IDisposable
{
    private readonly SharedSearch search;
    private readonly Domain domain;
    private readonly WorkMeter meter;
    private readonly Problem problem;
    private readonly ILpSolver solver;
    private readonly Sifting sifting;
    private readonly DualProof proof;
    private double[] values = [];
    private double[] duals = [];
    private LpMethod firstMethod = LpMethod.Warm;

    public Relaxation(SharedSearch search, Domain domain, WorkMeter meter)
    {
        this.search = search;
        this.domain = domain;
        this.meter = meter;
        problem = search.Problem;
        solver = search.CreateLpSolver();
        proof = new DualProof(problem, domain);
        Matrix = new LpMatrix(problem, domain);
        var held = new WorkingSet(solver, Matrix, domain, problem.CostUnit);
        sifting = new Sifting(solver, Matrix, held, domain, problem.CostUnit);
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

    /// <summary>By how much the duals, the largest of them about 1, show the LP to be infeasible, if it is.</summary>
    public double InfeasibilityMargin { get; private set; }

    /// <summary>Whether every optimum is refined to the last digit, for a node that the LP solver's own accuracy does not settle.</summary>
    public bool IsCareful { get; set; }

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

    /// <summary>Lowers the bound by what the columns outside the LP may still gain.</summary>
    public void Charge(double amount) => Bound -= amount;

    public void Dispose() => solver.Dispose();

    private LpStatus SolveWithRecovery(double cutoff, int iterationLimit)
    {
        // A solve that has an iteration limit only asks for an estimate, which is not worth starting over for.
        var isEstimate = iterationLimit < int.MaxValue;
        ReadOnlySpan<LpMethod> methods = isEstimate
            ? [firstMethod, LpMethod.Warm]
            : [firstMethod, LpMethod.Warm, LpMethod.FromScratch, LpMethod.Primal, LpMethod.InteriorPoint];
        firstMethod = LpMethod.Warm;
        var status = LpStatus.Failed;
        for (var step = 0; step < methods.Length; step++)
        {
            status = Attempt(methods[step], step == 0 ? cutoff : double.PositiveInfinity, iterationLimit);
            if (status == LpStatus.Optimal && !isEstimate && Bound < cutoff && (IsCareful || !IsSettled(status, cutoff)))
            {
                status = Refine(fromLastPoint: true) ?? status;
            }

            if (!IsSettled(status, cutoff) && methods[step] == LpMethod.FromScratch)
            {
                status = Refine(fromLastPoint: false) ?? status;
            }

            if (IsSettled(status, cutoff) || (methods[step] != LpMethod.Warm && status == LpStatus.Optimal))
            {
                return status;
            }
        }

        return status == LpStatus.Optimal ? status : LpStatus.Failed;
    }

    private bool IsSettled(LpStatus status, double cutoff) => status switch
    {
        LpStatus.Optimal => Bound >= cutoff || Objective - Bound <= 1e-6 * (problem.CostGrain + Math.Abs(Objective - problem.Offset)),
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
            search.Stop(StopReason.WorkLimit);
            status = LpStatus.Interrupted;
        }

        Solves++;
        Iterations += sifting.Iterations;
        meter.Units += sifting.Work;
        Bound = double.NegativeInfinity;
        Objective = double.NegativeInfinity;
        if (sifting.HasRay)
        {
            TakeDuals(unit: 1);
            CheckRay();
        }
        else if (status is not (LpStatus.Infeasible or LpStatus.Failed or LpStatus.Unbounded))
        {
            TakeDuals(problem.CostUnit);
            ProveBound();
        }

        return status;
    }

    // A single LP can be far more work than the whole limit. A node that has begun may run to twice the limit, and no further.
    private int AffordableIterations()
    {
        if (search.Options.WorkLimit is not { } limit)
        {
            return int.MaxValue;
        }

        var perThousand = WorkUnits.OfLp(Rows.Count, ColumnCount, Matrix.Entries, iterations: 1000);
        return (int)Math.Clamp(1000 * ((2.0 * limit) + 100_000 - meter.Units) / perThousand, 0, int.MaxValue);
    }

    /// <summary>The status that <see cref="Refinement"/> reaches; null, with the last answer left standing, if it reaches none.</summary>
    private LpStatus? Refine(bool fromLastPoint)
    {
        var refinement = new Refinement(new ScaledLp(Matrix, domain, isElastic: false));
        if (fromLastPoint)
        {
            refinement.StartFrom(Matrix, values);
        }

        var status = Run(refinement);
        if (status == LpStatus.Optimal)
        {
            domain.Lower.AsSpan(0, ColumnCount).CopyTo(values);
            refinement.ReadValues(values);
            SetDuals(refinement.Duals);
            ProveBound();
            return status;
        }

        return status == LpStatus.Unbounded && HasImprovingRay() ? status : ProvesInfeasibleElastically() ? LpStatus.Infeasible : null;
    }

    private bool ProvesInfeasibleElastically()
    {
        var refinement = new Refinement(new ScaledLp(Matrix, domain, isElastic: true));
        double[] standing = [.. Rows.Select(row => row.Dual)];
        if (Run(refinement) != LpStatus.Optimal)
        {
            return false;
        }

        SetDuals(refinement.Duals);
        if (CheckRay())
        {
            return true;
        }

        // The reduced costs must again be those of the bound that stands.
        SetDuals(standing);
        _ = proof.Bound(Rows, values);
        return false;
    }

    private LpStatus Run(Refinement refinement)
    {
        var status = refinement.Solve(search.CreateLpSolver, AffordableIterations());
        Iterations += refinement.Iterations;
        meter.Units += refinement.Work;
        return status;
    }

    private void TakeDuals(double unit)
    {
        for (var i = 0; i < Rows.Count; i++)
        {
            Rows[i].Dual = duals[i] * Rows[i].Scale * unit;
        }
    }

    private void SetDuals(double[] unscaled)
    {
        for (var i = 0; i < Rows.Count; i++)
        {
            Rows[i].Dual = unscaled[i];
        }
    }

    private void ProveBound()
    {
        var objective = problem.Offset;
        var costs = domain.Costs;
        for (var j = 0; j < values.Length; j++)
        {
            objective += costs[j] * values[j];
        }

        Bound = proof.Bound(Rows, values);
        Objective = Math.Max(objective, Bound);
    }

    private bool HasImprovingRay()
    {
        using var scratch = search.CreateLpSolver();
        return ImprovingRay.Exists(scratch, Matrix, domain, problem.CostUnit);
    }

    /// <summary>Whether the rows' duals, or their negatives, prove that the LP is infeasible.</summary>
    private bool CheckRay()
    {
        double[] ray = [.. Rows.Select(row => row.Dual)];
        var largest = Rows.Select(row => Math.Abs(row.Dual) / row.Scale).DefaultIfEmpty().Max();
        foreach (var sign in (ReadOnlySpan<double>)[1, -1])
        {
            SetDuals(Array.ConvertAll(ray, dual => sign * dual / largest));
            InfeasibilityMargin = proof.InfeasibilityMargin(Rows, ColumnCount);
            if (InfeasibilityMargin > 0)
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
        foreach (var row in Rows)
        {
            row.Dual = new RowCheck().Meets(row.Source) ? 0 : row.Source.Lower > 0 ? 1 : -1;
        }

        Objective = Bound = problem.Offset;
        return CheckRay() ? LpStatus.Infeasible : LpStatus.Optimal;
    }
}
