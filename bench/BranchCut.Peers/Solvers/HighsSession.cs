using System.Globalization;
using static BranchCut.Peers.Solvers.HighsApi;

namespace BranchCut.Peers.Solvers;

/// <summary>A silent, single-threaded HiGHS that holds one MPS file. Use and dispose of it on the thread that made it.</summary>
internal sealed class HighsSession : IDisposable
{
    private const int RowWise = 2;
    private const int Maximize = -1;
    private const int IntegerColumn = 1;
    private const int FeasibleSolution = 2;

    private readonly nint highs = Highs_create();

    public HighsSession(string mpsPath)
    {
        Set("output_flag", "false");
        Set("threads", 1);
        if (Highs_readModel(highs, mpsPath) == Error)
        {
            Dispose();
            throw new InvalidDataException($"'{mpsPath}' cannot be read as an MPS file.");
        }
    }

    private enum ModelStatus
    {
        Empty = 6,
        Optimal = 7,
        Infeasible = 8,
        InfeasibleOrUnbounded = 9,
        Unbounded = 10,
    }

    public void Set(string option, double value) => Set(option, value.ToString(CultureInfo.InvariantCulture));

    public void Set(string option, string value) => Check(Highs_setStringOptionValue(highs, option, value), $"set {option} to {value}");

    public PeerResult Run(Deadline deadline)
    {
        Set("time_limit", deadline.Remaining);
        if (Highs_run(highs) == Error)
        {
            // Numerical trouble: HiGHS rejected its own answer, so neither its solution nor its bound can be used.
            return new PeerResult(PeerStatus.Unknown);
        }

        var modelStatus = (ModelStatus)Highs_getModelStatus(highs);
        if (modelStatus == ModelStatus.Empty)
        {
            Check(Highs_getObjectiveOffset(highs, out var constant), "give the objective constant");
            return new PeerResult(PeerStatus.Optimal, constant, constant);
        }

        var hasSolution = Highs_getIntInfoValue(highs, "primal_solution_status", out var solution) == 0 && solution == FeasibleSolution;
        double? objective = hasSolution ? Highs_getObjectiveValue(highs) : null;
        var status = modelStatus switch
        {
            ModelStatus.Optimal => PeerStatus.Optimal,
            ModelStatus.Infeasible => PeerStatus.Infeasible,
            ModelStatus.InfeasibleOrUnbounded => PeerStatus.InfeasibleOrUnbounded,
            ModelStatus.Unbounded => PeerStatus.Unbounded,
            _ => hasSolution ? PeerStatus.Feasible : PeerStatus.Unknown,
        };

        // A model without integers goes to the LP solver, which leaves the node count at -1 and the MIP bound unset.
        if (Highs_getInt64InfoValue(highs, "mip_node_count", out var nodes) != 0 || nodes < 0)
        {
            return new PeerResult(status, objective, status == PeerStatus.Optimal ? objective : null);
        }

        Check(Highs_getDoubleInfoValue(highs, "mip_dual_bound", out var bound), "give its bound");
        return new PeerResult(status, objective, bound, nodes);
    }

    public double[] Solution()
    {
        var values = new double[Highs_getNumCol(highs)];
        Check(Highs_getSolution(highs, values, 0, 0, 0), "give its solution");
        return values;
    }

    public LinearModel Model()
    {
        var columnCount = Highs_getNumCol(highs);
        var rowCount = Highs_getNumRow(highs);
        var costs = new double[columnCount];
        var lower = new double[columnCount];
        var upper = new double[columnCount];
        var kinds = new int[columnCount];
        var rowLower = new double[rowCount];
        var rowUpper = new double[rowCount];
        var starts = new int[rowCount + 1];
        var indices = new int[Highs_getNumNz(highs)];
        var values = new double[indices.Length];
        var outcome = Highs_getLp(
            highs, RowWise, out _, out _, out _, out var sense, out var constant,
            costs, lower, upper, rowLower, rowUpper, starts, indices, values, kinds);
        Check(outcome, "give the model");
        starts[rowCount] = indices.Length;

        var columns = costs.Select((cost, j) => new Column(cost, lower[j], upper[j], kinds[j] == IntegerColumn));
        var rows = Enumerable.Range(0, rowCount)
            .Select(i => new Row(indices[starts[i]..starts[i + 1]], values[starts[i]..starts[i + 1]], rowLower[i], rowUpper[i]));
        return new LinearModel([.. columns], [.. rows], sense == Maximize, constant);
    }

    public void Dispose() => Highs_destroy(highs);

    private static void Check(int outcome, string action)
    {
        if (outcome == Error)
        {
            throw new InvalidOperationException($"HiGHS failed to {action}.");
        }
    }
}
