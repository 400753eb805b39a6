namespace BranchCut.Optical;

/// <summary>A sample of the traffic: in each scenario, each connection is on or off. Connections are in the demands' order.</summary>
public sealed class Scenarios
{
    private const double MaxCells = 1e9;

    internal Scenarios(byte[][] rows, int count)
    {
        Rows = rows;
        Count = count;
    }

    /// <summary>The number of scenarios.</summary>
    public int Count { get; }

    /// <summary>The number of connections.</summary>
    public int Connections => Rows.Length;

    /// <summary>By connection, 1 in the scenarios where it is on.</summary>
    internal byte[][] Rows { get; }

    /// <summary>Whether a connection is on in a scenario.</summary>
    public bool this[int scenario, int connection] => Rows[connection][scenario] != 0;

    /// <summary>A sample from your own model of the traffic, which is asked about each scenario and connection.</summary>
    /// <exception cref="InputException">There is no scenario, or there are too many.</exception>
    public static Scenarios Of(int count, int connections, Func<int, int, bool> isOn)
    {
        var rows = NewRows(count, connections);
        for (var s = 0; s < count; s++)
        {
            for (var c = 0; c < connections; c++)
            {
                rows[c][s] = isOn(s, c) ? (byte)1 : (byte)0;
            }
        }

        return new Scenarios(rows, count);
    }

    /// <summary>Draws every connection independently with its load. A larger sample of the same seed starts with the smaller one.</summary>
    /// <exception cref="InputException">There is no scenario, or there are too many.</exception>
    public static Scenarios Draw(ChanceProblem problem, int count, int seed)
    {
        var rows = NewRows(count, problem.Connections);
        new ScenarioSource(problem, seed, isForValidation: false).Fill(rows, count);
        return new Scenarios(rows, count);
    }

    /// <summary>
    /// Reads a CSV file, or a built-in sample, with one column for each demand, headed <c>source&gt;target</c>, in any order.
    /// A demand of several connections is on or off as a whole, unless the file has a column for each connection.
    /// </summary>
    /// <exception cref="InputException">The columns do not match the demands, or an entry is not 0 or 1.</exception>
    public static Scenarios Read(string file, Network network, IReadOnlyList<Demand> demands) => ScenarioFile.Read(file, network, demands);

    /// <summary>Writes a CSV file that <see cref="Read"/> reads, whole or not at all.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Save(string file, ChanceProblem problem) => AtomicFile.Write(file, writer => ScenarioFile.Write(this, problem, writer));

    /// <summary>The demands, each of those without a load having the share of the sample in which its connections are on.</summary>
    public IReadOnlyList<Demand> WithObservedLoads(IReadOnlyList<Demand> demands)
    {
        var observed = new List<Demand>();
        var first = 0;
        foreach (var demand in demands)
        {
            var own = Rows.AsSpan(first, (int)demand.Value).ToArray();
            var on = own.Sum(row => (decimal)row.AsSpan().Count((byte)1));
            observed.Add(demand with { Load = demand.Load ?? Math.Round(on / Math.Max(1, own.Length) / Count, 9) });
            first += own.Length;
        }

        return observed;
    }

    internal static void RequireSize(long count, int connections, SourceLine? origin = null)
    {
        if (count < 1 || (double)count * Math.Max(10, connections) > MaxCells)
        {
            throw new InputException(
                origin, $"the number of scenarios must lie from 1 to {(long)MaxCells / Math.Max(10, connections)}, not \"{count}\"");
        }
    }

    internal static byte[][] NewRows(int count, int connections)
    {
        RequireSize(count, connections);
        return [.. Enumerable.Range(0, connections).Select(_ => new byte[count])];
    }

    internal void RequireConnections(ChanceProblem problem)
    {
        if (Connections != problem.Connections)
        {
            throw new InputException($"the scenarios have {Connections} connections, and the demands {problem.Connections}");
        }
    }
}
