namespace BranchCut;

/// <summary>The model's variables, then the priced ones. It only grows, so every thread's LP has them in the same order.</summary>
internal sealed class VariableTable(IReadOnlyList<Variable> modelVariables)
{
    private readonly Lock gate = new();
    private readonly Dictionary<object, Variable> priced = [];
    private volatile Variable[] variables = [.. modelVariables];
    private volatile int count = modelVariables.Count;

    public int ModelCount { get; } = modelVariables.Count;

    public int Count => count;

    public Variable this[int index] => variables[index];

    public IReadOnlyList<Variable> First(int length) => new ArraySegment<Variable>(variables, 0, length);

    public Variable? Find(object key)
    {
        lock (gate)
        {
            return priced.GetValueOrDefault(key);
        }
    }

    /// <summary>The column's variable, which is new unless its key is known.</summary>
    public Variable Add(Column column)
    {
        if (!double.IsFinite(column.Cost) || !(column.Upper >= 0))
        {
            throw new ArgumentException($"The column \"{column.Key}\" needs a finite cost, and an upper bound of at least 0.");
        }

        foreach (var (constraint, coefficient) in column.Entries)
        {
            if (!constraint.IsOpen || constraint.Row.Extension is not null || !double.IsFinite(coefficient))
            {
                throw new ArgumentException(
                    $"A column names \"{constraint.Name}\": that needs a finite coefficient, "
                    + "Model.AddOpen, and a row without an extension.");
            }
        }

        lock (gate)
        {
            if (priced.TryGetValue(column.Key, out var known))
            {
                return known;
            }

            var variable = new Variable(count, $"priced{count}", 0, column.Upper, column.IsInteger, column);
            var grown = variables;
            if (count == grown.Length)
            {
                Array.Resize(ref grown, (2 * count) + 16);
            }

            // Readers take no lock, so the entry is in place before the count shows it.
            grown[count] = variable;
            variables = grown;
            count++;
            priced.Add(column.Key, variable);
            return variable;
        }
    }
}
