namespace BranchCut.Optical;

/// <summary>The set of traffic matrices that a design must carry.</summary>
public abstract record Uncertainty
{
    private protected Uncertainty()
    {
    }

    /// <summary>The demands' values, and nothing else.</summary>
    public static Uncertainty None { get; } = new Certain();

    private sealed record Certain : Uncertainty;
}

/// <summary>Any traffic between the demands' pairs such that each node's total, in and out, stays within its bound.</summary>
/// <param name="Bounds">By node index. A node that is left out has the sum of the values of its demands.</param>
public sealed record HoseUncertainty(IReadOnlyDictionary<int, double>? Bounds = null) : Uncertainty
{
    /// <summary>Reads a CSV file with the columns <c>node,bound</c>.</summary>
    /// <exception cref="InputException">A node is unknown or repeated, or a bound is negative.</exception>
    public static HoseUncertainty Read(string file, Network network) => Read(file, network, []);

    /// <summary>The same, and adds to the notes what was assumed or ignored.</summary>
    internal static HoseUncertainty Read(string file, Network network, List<string> notes)
    {
        var table = Table.Read(file, "node", "bound");
        var bounds = new Dictionary<int, double>();
        foreach (var row in table.Rows)
        {
            var name = row.Text(table.Column("node")!.Value);
            var bound = row.Number(table.Column("bound")!.Value);
            if (bound < 0)
            {
                throw new InputException(row.Origin, FormattableString.Invariant($"the bound \"{bound}\" is negative"));
            }

            if (!bounds.TryAdd(network.Require(name, row.Origin), (double)bound))
            {
                throw new InputException(row.Origin, $"the node \"{name}\" has a bound already");
            }
        }

        notes.AddRange(table.AllNotes());
        return bounds.Count > 0 ? new HoseUncertainty(bounds) : throw new InputException(table.HeaderOrigin, "no bound follows the header");
    }
}

/// <summary>
/// Each demand lies from its value to its value plus its deviation, and the deviations taken add up to at most the budget.
/// </summary>
/// <param name="Budget">The paper's Gamma, which may be fractional; null for half the number of demands, rounded up.</param>
public sealed record IntervalUncertainty(double? Budget = null) : Uncertainty;
