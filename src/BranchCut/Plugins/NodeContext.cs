namespace BranchCut;

/// <summary>
/// What a plug-in sees of the node in hand, for the length of one call. The engine always minimizes: for a maximized model,
/// the bounds and objective values here are negated.
/// </summary>
public abstract class NodeContext
{
    private protected NodeContext(Worker worker) => Worker = worker;

    /// <summary>The model's variables, then the priced ones of this LP.</summary>
    public IReadOnlyList<Variable> Variables => Worker.Problem.Variables.First(Worker.Relaxation.ColumnCount);

    /// <summary>The model's constraints.</summary>
    public IReadOnlyList<Constraint> Constraints => Worker.Problem.Constraints;

    /// <summary>The LP solution, by <see cref="Variable.Index"/>, or without an LP a relaxator's point. It is empty before both.</summary>
    public ReadOnlySpan<double> Values => Worker.Point;

    /// <summary>The node's lower bounds, by <see cref="Variable.Index"/>. They follow an open <see cref="Probe"/>.</summary>
    public ReadOnlySpan<double> Lower => Worker.Domain.Lower;

    /// <summary>The node's upper bounds, by <see cref="Variable.Index"/>. They follow an open <see cref="Probe"/>.</summary>
    public ReadOnlySpan<double> Upper => Worker.Domain.Upper;

    /// <summary>The minimized objective's coefficients, by <see cref="Variable.Index"/>.</summary>
    public ReadOnlySpan<double> Costs => Worker.Domain.Costs;

    /// <summary>Whether the node's LP has been solved, so that <see cref="Values"/> is its solution and probes can be made.</summary>
    public bool HasLp => Worker.HasLp;

    /// <summary>The number of splits above the node.</summary>
    public int Depth => Worker.Depth;

    /// <summary>The objective at the LP solution.</summary>
    public double Objective => Worker.Objective;

    /// <summary>The bound at which a node is pruned, or infinity.</summary>
    public double Cutoff => Worker.Search.Incumbent.Cutoff;

    /// <summary>The best solution, if any.</summary>
    public Solution? Incumbent => Worker.Search.Incumbent.Solution;

    /// <summary>This thread's seeded random numbers.</summary>
    public Random Random => Worker.Random;

    /// <summary>The work units that this thread has used so far.</summary>
    public long Work => Worker.Work;

    /// <summary>Whether the search is ending, so that a long computation should return.</summary>
    public bool IsStopping => Worker.Search.ShouldStop();

    private protected Worker Worker { get; }

    /// <summary>A variable's value in the LP solution.</summary>
    public double this[Variable variable] => variable.IndexIn(Worker.Problem.Model) < Worker.Point.Length ? Values[variable.Index] : 0;

    /// <summary>An expression's value in the LP solution.</summary>
    public double Value(LinearExpression expression) => expression.Evaluate(Worker.Problem.Model, Worker.Point);

    /// <summary>Counts the plug-in's own work, in units of about a microsecond. Count steps, not time, so that runs repeat.</summary>
    public void Spend(long work) => Worker.Work += work;

    private protected Probe StartProbe(PluginCounters owner, bool leavesNode = false) =>
        HasLp ? new Probe(Worker, owner, leavesNode) : throw new InvalidOperationException("There is no LP to probe at this node.");
}
