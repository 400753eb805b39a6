namespace BranchCut.Optical;

/// <summary>Gives another solver what knowing the problem adds to a model: the cuts of our root node.</summary>
internal static class RootCuts
{
    private const string Reader = "root-cuts";

    /// <summary>
    /// Adds the cuts that the root's LP ends with to a model that has no pricer, and counts them. Unless the options name separators,
    /// those that the problem brings are used, since every solver has the general ones.
    /// </summary>
    public static int AddTo(Solver solver, SolverOptions options, CancellationToken cancellation)
    {
        List<string> own = [.. solver.Separators.Names.Except(new Solver(new Model()).Separators.Names)];
        var chosen = options.Separators ?? (own.Count > 0 ? own : solver.Separators.Defaults);
        var reader = new CutReader();
        solver.Separators.Add(Reader, () => reader, isDefault: false);
        var root = options with { Separators = [.. chosen, Reader], Heuristics = [], Branching = "most-fractional", NodeLimit = 1 };
        if (solver.Solve(root with { Threads = 1, Relaxators = [] }, cancellation).Failure is { } failure)
        {
            throw new InvalidOperationException(failure);
        }

        foreach (var (k, cut) in reader.Cuts.Index())
        {
            solver.Model.Add(cut, $"root_cut_{k}");
        }

        return reader.Cuts.Count;
    }

    private sealed class CutReader : ISeparator
    {
        public List<Row> Cuts { get; private set; } = [];

        public void Separate(SeparationContext context)
        {
            // Once there is an incumbent, cuts need only hold for better solutions, and the other solver would not have it.
            if (context.Incumbent is null)
            {
                Cuts = [.. Enumerable.Range(0, context.RowCount).Select(context.RowAt).Where(row => row.IsCut).Select(row => row.Row)];
            }
        }
    }
}
