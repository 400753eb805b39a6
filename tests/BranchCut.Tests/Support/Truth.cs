using BranchCut.Peers;

namespace BranchCut.Tests;

/// <summary>A model's status and optimum, found without the engine.</summary>
internal sealed record Truth(SolveStatus Status, double? Optimum = null)
{
    /// <summary>By enumeration where the points are few, and else by a peer.</summary>
    public static Truth Of(Model model)
    {
        var points = model.Variables.Aggregate(1.0, (count, x) => x.IsInteger ? count * (x.Upper - x.Lower + 1) : double.PositiveInfinity);
        return points <= 70_000 ? Enumerate(model) : Ask(Peer.Scip, model);
    }

    public static Truth Ask(Peer peer, Model model)
    {
        var result = RunPeer(peer, model);
        if (result.Status == PeerStatus.Optimal)
        {
            return new Truth(SolveStatus.Optimal, result.Objective);
        }

        // Peers do not tell the infeasible from the unbounded, until the objective is gone.
        var hasNoOptimum = result.Status is PeerStatus.Infeasible or PeerStatus.Unbounded or PeerStatus.InfeasibleOrUnbounded;
        return new Truth((hasNoOptimum ? RunPeer(peer, WithoutObjective(model)).Status : PeerStatus.Unknown) switch
        {
            PeerStatus.Optimal => SolveStatus.Unbounded,
            PeerStatus.Infeasible => SolveStatus.Infeasible,
            _ => SolveStatus.Unknown,
        });
    }

    private static PeerResult RunPeer(Peer peer, Model model)
    {
        using var folder = new ScratchFolder();
        using var text = new StringWriter();
        ModelFile.WriteMpsWithSense(model, text);
        return PeerSolver.Solve(peer, folder.Write("model.mps", text.ToString()), new PeerLimits(TimeLimit: 10));
    }

    private static Model WithoutObjective(Model model)
    {
        var copy = new Model();
        foreach (var x in model.Variables)
        {
            _ = x.IsInteger ? copy.AddInteger(x.Name, x.Lower, x.Upper) : copy.AddContinuous(x.Name, x.Lower, x.Upper);
        }

        foreach (var constraint in model.Constraints)
        {
            var row = constraint.Row;
            copy.Add(new Row(row.Indices, row.Coefficients, row.Lower, row.Upper));
        }

        return copy;
    }

    private static Truth Enumerate(Model model)
    {
        var point = new double[model.Variables.Count];
        var values = new List<double>();
        bool Meets(Row row) => row.Activity(point) >= row.Lower - 1e-9 && row.Activity(point) <= row.Upper + 1e-9;
        void Visit(int j)
        {
            if (j < point.Length)
            {
                for (point[j] = model.Variables[j].Lower; point[j] <= model.Variables[j].Upper; point[j]++)
                {
                    Visit(j + 1);
                }
            }
            else if (model.Constraints.All(constraint => Meets(constraint.Row)))
            {
                values.Add(model.Objective.Evaluate(model, point));
            }
        }

        Visit(0);
        return values.Count == 0
            ? new(SolveStatus.Infeasible)
            : new(SolveStatus.Optimal, model.IsMaximization ? values.Max() : values.Min());
    }
}
