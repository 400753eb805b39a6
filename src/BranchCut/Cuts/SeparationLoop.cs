namespace BranchCut;

/// <summary>Runs a node's rounds of separation: asks the pool and the separators, picks cuts, and ends when the bound stalls.</summary>
internal sealed class SeparationLoop(Worker worker, IReadOnlyList<Plugin<ISeparator>> separators)
{
    // Relative to a cut's least coefficient, so that a big M costs the bound nothing.
    private const double SideNoise = 1e-13;

    private readonly CutSettings settings = worker.Search.Solver.Cuts;
    private readonly CutSelector selector = new(worker.Meter);
    private readonly List<LpRow> violated = [];
    private readonly List<double> objectives = [];
    private readonly long[] idleRounds = new long[separators.Count];
    private PluginCounters? caller;
    private bool isOver;

    public int Round => objectives.Count - 1;

    public void StartNode()
    {
        objectives.Clear();
        isOver = false;
    }

    /// <summary>The cuts of the next round; none if the node has had enough.</summary>
    public List<LpRow> FindCuts()
    {
        objectives.Add(worker.Objective);
        isOver = isOver || Round >= (worker.Depth == 0 ? settings.RootRounds : settings.NodeRounds) || HasStalled();
        if (isOver)
        {
            return [];
        }

        violated.Clear();
        worker.Pool.Scan(worker.Point, violated, settings.PoolAge);
        var context = new SeparationContext(worker, this);
        for (var k = 0; k < separators.Count; k++)
        {
            if (worker.Depth == 0 || IsDue(idleRounds[k]++))
            {
                caller = separators[k].Counters;
                var found = caller.Found;
                separators[k].Call(context, static (plugin, argument) => plugin.Separate(argument));
                idleRounds[k] = caller.Found > found ? 0 : idleRounds[k];
            }
        }

        isOver = violated.Count == 0;
        return isOver ? [] : selector.Select(worker.Point, violated, settings);
    }

    public bool Offer(Row row, bool isLocal)
    {
        worker.Problem.RequireOwn(row);
        if (row.Indices is [.., var last] && last >= (row.Extension is null ? worker.Point.Length : worker.Problem.Variables.ModelCount))
        {
            throw new ArgumentException("The cut lists a priced variable that the LP lacks, or one beside an extension.");
        }

        worker.Watch?.CheckRow(row, isLocal, caller!);
        var cut = new LpRow(row, isLocal ? RowRole.LocalCut : RowRole.GlobalCut) { Finder = caller };
        cut.CatchUp(worker.Problem.Variables, worker.Point.Length);
        worker.Work += WorkUnits.OfScan((10 * cut.Indices.Length) + (row.Extension is null ? 0 : 3 * worker.Point.Length));
        if (CutSelector.Efficacy(cut, worker.Point) <= CutSelector.MinEfficacy)
        {
            return false;
        }

        caller!.Found++;
        row.SideError = SideNoise * LeastSize(cut.Coefficients);
        cut = isLocal ? cut : worker.Pool.Adopt(cut, caller);
        if (!cut.IsLoaded)
        {
            violated.Add(cut);
        }

        return true;
    }

    /// <summary>Loads the lazy rows that the LP lacks. False if it has them all, so that solving again would not help.</summary>
    public bool Enforce(List<LpRow> lazyRows) => Load([.. lazyRows.Where(row => !row.IsLoaded).Distinct()]);

    public bool Load(List<LpRow> cuts)
    {
        if (cuts.Count == 0)
        {
            return false;
        }

        // Adding rows costs the factorization anyway, so this is the time to drop old ones.
        worker.Relaxation.Basis.Retire(settings.LpAge);

        // A heuristic may have loaded some of them since they were chosen.
        worker.Relaxation.Matrix.Add(cuts.FindAll(cut => !cut.IsLoaded));
        foreach (var cut in cuts)
        {
            cut.Finder?.Kept += 1;
            cut.Finder = null;
        }

        return true;
    }

    private static double LeastSize(ReadOnlySpan<double> coefficients)
    {
        var least = coefficients.IsEmpty ? 0 : double.MaxValue;
        foreach (var coefficient in coefficients)
        {
            least = Math.Min(least, Math.Abs(coefficient));
        }

        return least;
    }

    // A separator that has long found nothing in the tree is asked in every eighth round only, until it finds a cut again.
    private static bool IsDue(long idleRounds) => idleRounds < 100 || idleRounds % 8 == 0;

    // At the root: the last rounds gained little beside all rounds. In the tree: the last gained little of what would prune the node.
    private bool HasStalled()
    {
        var window = worker.Depth == 0 ? settings.StallRounds : 1;
        if (Round < window)
        {
            return false;
        }

        var gain = objectives[^1] - objectives[^(window + 1)];
        var toCutoff = worker.Search.Incumbent.Cutoff - objectives[^1];
        var total = objectives[^1] - objectives[0];
        var needed = worker.Depth == 0 ? 0.01 * Math.Min(total, toCutoff) : 0.1 * (double.IsFinite(toCutoff) ? toCutoff : total);
        return gain <= needed + (1e-9 * Math.Abs(objectives[^1]));
    }
}
