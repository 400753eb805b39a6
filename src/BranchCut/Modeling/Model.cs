namespace BranchCut;

/// <summary>
/// A mixed-integer linear program. Without an objective, any feasible point is optimal. Changing it while it is being solved throws
/// an <see cref="InvalidOperationException"/>.
/// </summary>
/// <param name="name">Its name in files.</param>
public sealed class Model(string name = "model")
{
    private readonly List<Variable> variables = [];
    private readonly List<Constraint> constraints = [];
    private readonly List<Variable[]> choices = [];
    private bool hasObjective;

    /// <summary>Its name in files.</summary>
    public string Name { get; } = name;

    /// <summary>The variables, by index.</summary>
    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>The constraints, by index.</summary>
    public IReadOnlyList<Constraint> Constraints => constraints;

    /// <summary>What is minimized or maximized.</summary>
    public LinearExpression Objective { get; private set; } = LinearExpression.Zero;

    /// <summary>Whether the objective is maximized.</summary>
    public bool IsMaximization { get; private set; }

    /// <summary>
    /// A promise that, once the integer variables are fixed, the best objective less its constant is a multiple of this step.
    /// Bounds are then rounded. The engine finds a step itself where only integer variables cost and nothing is priced.
    /// The promise is about one objective: replacing that objective withdraws it.
    /// </summary>
    public double? ObjectiveStep
    {
        get;
        set
        {
            RequireIdle();
            field = value is null or (> 0 and < double.PositiveInfinity) ? value : throw new ArgumentOutOfRangeException(nameof(value));
        }
    }

    /// <summary>What the model stands for, for plug-ins that were written apart from it. The engine does not look at it.</summary>
    public object? Meaning { get; set; }

    internal IReadOnlyList<Variable[]> Choices => choices;

    internal SolveLock Lock { get; } = new();

    /// <summary>Adds a variable that is 0 or 1.</summary>
    public Variable AddBinary(string? name = null) => AddVariable(name, 0, 1, isInteger: true);

    /// <summary>Adds a variable that takes whole values.</summary>
    public Variable AddInteger(string? name = null, double lower = 0, double upper = double.PositiveInfinity) =>
        AddVariable(name, lower, upper, isInteger: true);

    /// <summary>Adds a variable that takes any value between its bounds.</summary>
    public Variable AddContinuous(string? name = null, double lower = 0, double upper = double.PositiveInfinity) =>
        AddVariable(name, lower, upper, isInteger: false);

    /// <summary>Adds a constraint. It is open to priced columns if the row has an extension.</summary>
    public Constraint Add(Row row, string? name = null) => AddConstraint(row, name, row.Extension is not null);

    /// <summary>Adds a constraint that priced columns may name in their <see cref="Column.Entries"/>.</summary>
    public Constraint AddOpen(Row row, string? name = null) => AddConstraint(row, name, isOpen: true);

    /// <summary>
    /// Adds the constraint that exactly one of these binary variables is 1. Their order means something, as with sizes:
    /// the search branches on "before this one" against "this one or later", at that one's priority.
    /// </summary>
    public Constraint AddChoice(IReadOnlyList<Variable> options, string? name = null)
    {
        var seen = new HashSet<Variable>();
        foreach (var option in options)
        {
            if (!option.IsInteger || option.Lower < 0 || option.Upper > 1 || !seen.Add(option))
            {
                throw new ArgumentException($"The option \"{option.Name}\" is not binary, or is listed twice.", nameof(options));
            }
        }

        var constraint = Add(options.Sum() == 1, name);
        choices.Add([.. options]);
        return constraint;
    }

    /// <summary>Sets the objective, to be minimized.</summary>
    public void Minimize(LinearExpression objective) => SetObjective(objective, maximize: false);

    /// <summary>Sets the objective, to be maximized.</summary>
    public void Maximize(LinearExpression objective) => SetObjective(objective, maximize: true);

    /// <summary>The objective's coefficients by variable index.</summary>
    internal double[] Costs(out double offset)
    {
        var costs = new double[variables.Count];
        foreach (var term in Objective.Flatten(out offset))
        {
            costs[term.Variable.Index] += term.Coefficient;
        }

        return costs;
    }

    internal void RequireOwn(Constraint constraint)
    {
        if (constraint.Index >= constraints.Count || constraints[constraint.Index] != constraint)
        {
            throw new ArgumentException($"The constraint \"{constraint.Name}\" is of another model. Use those that this \"{Name}\" made.");
        }
    }

    private void RequireIdle() => Lock.RequireIdle("The model");

    private void SetObjective(LinearExpression objective, bool maximize)
    {
        RequireIdle();
        var terms = objective.Flatten(out var offset);
        if (!double.IsFinite(offset))
        {
            throw new ArgumentException("The objective's constant is not finite.", nameof(objective));
        }

        foreach (var (variable, coefficient) in terms)
        {
            if (variable.Index >= variables.Count || !variables[variable.Index].Equals(variable) || !double.IsFinite(coefficient))
            {
                throw new ArgumentException($"\"{variable.Name}\" is of another model, or its cost is not finite.", nameof(objective));
            }
        }

        ObjectiveStep = hasObjective || Lock.WasEntered ? null : ObjectiveStep;
        hasObjective = true;
        Objective = objective;
        IsMaximization = maximize;
    }

    private Variable AddVariable(string? name, double lower, double upper, bool isInteger)
    {
        RequireIdle();
        variables.Add(new Variable(this, variables.Count, name ?? $"x{variables.Count}", lower, upper, isInteger));
        return variables[^1];
    }

    private Constraint AddConstraint(Row row, string? name, bool isOpen)
    {
        RequireIdle();
        row.RequireOf(this, variables.Count);
        constraints.Add(new Constraint(constraints.Count, name ?? $"c{constraints.Count}", row, isOpen));
        return constraints[^1];
    }
}
