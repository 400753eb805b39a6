using System.Runtime.InteropServices;

namespace BranchCut;

/// <summary>
/// A neighborhood as a smaller model: fixed variables are substituted, and the LP's global cuts become constraints. Every
/// candidate is lifted back and offered to the main search, whose lazy rows are projected down when it refuses.
/// </summary>
internal sealed class Subproblem : ILazyConstraint
{
    private readonly Worker worker;
    private readonly Model model = new("neighborhood");
    private readonly Variable?[] free;
    private readonly double[] point;
    private PluginCounters? finder;
    private bool isEmpty;

    public Subproblem(Worker worker, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        this.worker = worker;
        var domain = worker.Domain;
        free = new Variable?[worker.Relaxation.ColumnCount];
        point = new double[free.Length];
        LinearExpression objective = worker.Problem.Offset;
        for (var j = 0; j < free.Length; j++)
        {
            var low = j < lower.Length ? Math.Max(lower[j], domain.GlobalLower[j]) : domain.GlobalLower[j];
            var high = j < upper.Length ? Math.Min(upper[j], domain.GlobalUpper[j]) : domain.GlobalUpper[j];
            if (low < high)
            {
                var variable = domain.IsInteger[j] ? model.AddInteger("", low, high) : model.AddContinuous("", low, high);
                variable.Priority = worker.Problem.Variables[j].Priority;
                objective += domain.Costs[j] * variable;
                free[j] = variable;
            }
            else
            {
                point[j] = Math.Clamp(low, domain.GlobalLower[j], domain.GlobalUpper[j]);
                objective += domain.Costs[j] * point[j];
            }
        }

        model.Minimize(objective);
        AddRows();
    }

    public bool Solve(long budget, PluginCounters counters)
    {
        worker.Work += WorkUnits.OfScan(50 * worker.Relaxation.Matrix.Entries);
        if (isEmpty)
        {
            return true;
        }

        finder = counters;
        var solver = new Solver(model) { Parent = worker.Search, Cuts = new CutSettings { RootRounds = 5 } };
        solver.LazyConstraints.Add("main problem", () => this);
        var best = worker.Search.Incumbent.Value;
        var result = solver.Solve(new SolverOptions
        {
            Threads = 1,
            Seed = worker.Random.Next(),
            WorkLimit = Math.Max(0, budget),
            Gap = worker.Search.Gap,
            ValueToBeat = double.IsFinite(best) ? best : null,
            Heuristics = ["rounding", "diving"],
            NodeSelection = "best-estimate-plunge",
        });
        worker.Work += result.Statistics.Work;
        return result.Failure is { } failure
            ? throw new SearchFailure(result.StopReason, failure, result.FailureCause)
            : result.Status is SolveStatus.Optimal or SolveStatus.Infeasible;
    }

    public IEnumerable<Row> Check(Solution candidate)
    {
        for (var j = 0; j < free.Length; j++)
        {
            point[j] = free[j] is { } variable ? candidate[variable] : point[j];
        }

        finder!.Found++;
        worker.Gate.Offer(point, finder);
        return worker.Gate.ViolatedRows.ConvertAll(Project);
    }

    private void AddRows()
    {
        foreach (var row in worker.Relaxation.Rows)
        {
            if (row.Role is RowRole.Model or RowRole.GlobalCut)
            {
                var projected = Project(row);
                if (projected.Indices.Length > 0)
                {
                    model.Add(projected, "");
                }
                else
                {
                    isEmpty |= projected.Lower > Tolerances.Feasibility || projected.Upper < -Tolerances.Feasibility;
                }
            }
        }

        foreach (var choice in worker.Problem.Choices)
        {
            var options = choice.Select(option => free[option.Index]).OfType<Variable>().ToList();
            if (options.Count > 1 && Array.TrueForAll(choice, option => point[option.Index] == 0))
            {
                model.AddChoice(options, "");
            }
        }
    }

    private Row Project(LpRow row)
    {
        row.CatchUp(worker.Problem.Variables, free.Length);
        var indices = new List<int>();
        var coefficients = new List<double>();
        var constant = 0.0;
        for (var k = 0; k < row.Indices.Length && row.Indices[k] < free.Length; k++)
        {
            if (free[row.Indices[k]] is { } variable)
            {
                indices.Add(variable.Index);
                coefficients.Add(row.Coefficients[k]);
            }
            else
            {
                constant += row.Coefficients[k] * point[row.Indices[k]];
            }
        }

        var source = row.Source;
        return new Row(
            CollectionsMarshal.AsSpan(indices), CollectionsMarshal.AsSpan(coefficients), source.Lower - constant, source.Upper - constant);
    }
}
