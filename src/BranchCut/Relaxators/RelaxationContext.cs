namespace BranchCut;

/// <summary>What a relaxator sees of a node, and where it leaves what it has found.</summary>
public sealed class RelaxationContext : NodeContext
{
    private readonly RelaxatorLoop loop;
    private readonly PluginCounters counters;

    internal RelaxationContext(Worker worker, RelaxatorLoop loop, PluginCounters counters, object? warmStart)
        : base(worker)
    {
        this.loop = loop;
        this.counters = counters;
        WarmStart = warmStart;
    }

    /// <summary>
    /// What this relaxator left at the node's parent, or null at the root. Set it to what the children should start from.
    /// They may be solved on other threads, so it must never change afterwards.
    /// </summary>
    public object? WarmStart { get; set; }

    /// <summary>The node's bound so far.</summary>
    public double Bound => Worker.Bound;

    /// <summary>A fixing may lose solutions that cost this or more. It exceeds <see cref="NodeContext.Cutoff"/> by the gap.</summary>
    public double FixingCutoff => Worker.Search.Incumbent.ExactCutoff;

    /// <summary>Whether the node's parent had an LP, whose cuts and basis this node's LP would start from.</summary>
    public bool FollowsLp => loop.FollowsLp;

    /// <summary>The number of open nodes, each of which keeps a warm start in memory.</summary>
    public int OpenNodes => Worker.Search.Open.Count;

    /// <summary>False if the user has chosen a separator, a heuristic or a branching rule that needs the LP.</summary>
    public bool MaySkipLp => loop.MaySkipLp;

    private string Source => $"the relaxator \"{counters.Name}\"";

    /// <summary>Claims that no solution in the node costs less. Allow for your own rounding errors: the engine prunes by it.</summary>
    public void RaiseBound(double bound)
    {
        if (double.IsNaN(bound))
        {
            throw new ArgumentException("A bound must be a number.", nameof(bound));
        }

        Worker.RaiseBound(bound, Source);
    }

    /// <summary>
    /// Claims that every solution in the node that costs less than <see cref="FixingCutoff"/> has the variable in this range.
    /// False if that leaves no such solution, which closes the node.
    /// </summary>
    public bool Restrict(Variable variable, double lower, double upper)
    {
        var isOwn = variable.Index < Worker.Problem.Variables.Count && Worker.Problem.Variables[variable.Index].Equals(variable);
        if (!isOwn)
        {
            throw new ArgumentException($"The variable \"{variable.Name}\" is of another model.", nameof(variable));
        }

        counters.Found++;
        return loop.Restrict(new BoundChange(variable.Index, lower, upper), Source);
    }

    /// <summary>Suggests values by <see cref="Variable.Index"/> that are near the relaxation's optimum. They need meet no row.</summary>
    public void Suggest(ReadOnlySpan<double> values) => loop.Suggest(values);

    /// <summary>
    /// Asks to split the node at the suggested point, with no LP. False if the LP is solved all the same: the engine tries it now and
    /// then, and keeps to it where it lifts the bound enough for its work. It is also solved if nothing is left to split.
    /// </summary>
    public bool TrySkipLp() => loop.TrySkipLp();

    /// <summary>Gives the node's LP a row that holds in this node's subtree.</summary>
    public void AddCut(Row cut)
    {
        Worker.Problem.RequireOwn(cut);
        Worker.Watch?.CheckRow(cut, isLocal: true, counters);
        counters.Kept++;
        loop.Cuts.Add(new LpRow(cut, RowRole.LocalCut));
    }

    /// <summary>Gives the LP a column that it is likely to need, in a model that has a pricer.</summary>
    public Variable AddColumn(Column column) => Worker.Problem.AddColumn(column);
}
