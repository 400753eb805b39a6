namespace BranchCut.Optical;

/// <summary>Measured traffic matrices, from which a planner derives demands and their uncertainty.</summary>
internal sealed class TrafficHistory
{
    private readonly Network network;
    private readonly List<Demand> pairs = [];
    private readonly List<decimal[]> matrices = [];

    /// <summary>The matrices on a network. A pair that a matrix leaves out has no traffic in it.</summary>
    /// <exception cref="InputException">There is no matrix.</exception>
    public TrafficHistory(Network network, IReadOnlyList<IReadOnlyList<Demand>> matrices)
    {
        this.network = network;
        var indexOf = new Dictionary<Demand, int>();
        static Demand PairOf(Demand demand) => new(demand.Source, demand.Target, 0);
        pairs.AddRange(matrices.SelectMany(matrix => matrix).Select(PairOf).Where(pair => indexOf.TryAdd(pair, indexOf.Count)));
        foreach (var matrix in matrices.Count > 0 ? matrices : throw new InputException("there is no traffic matrix"))
        {
            var values = new decimal[pairs.Count];
            foreach (var demand in matrix)
            {
                values[indexOf[PairOf(demand)]] += demand.Value;
            }

            this.matrices.Add(values);
        }
    }

    /// <summary>The number of matrices.</summary>
    public int Count => matrices.Count;

    /// <summary>What was assumed in reading the files.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <summary>Each pair that ever had traffic. Its value is its mean, and its deviation reaches its peak.</summary>
    public IReadOnlyList<Demand> Demands =>
    [
        .. pairs.Select((pair, d) =>
        {
            var mean = Math.Round(matrices.Average(matrix => matrix[d]), 12);
            return pair with { Value = mean, Deviation = Math.Max(0, matrices.Max(matrix => matrix[d]) - mean) };
        }),
    ];

    /// <summary>The least hose that holds every matrix: each node's bound is its largest total.</summary>
    public HoseUncertainty Hose
    {
        get
        {
            var totals = matrices.ConvertAll(
                matrix => HoseScaling.Totals(network.Nodes.Count, pairs, Array.ConvertAll(matrix, value => (double)value)));
            return new HoseUncertainty(network.Nodes.ToDictionary(node => node.Index, node => totals.Max(total => total[node.Index])));
        }
    }

    /// <summary>
    /// Reads every file of a folder, in the order of their names, as one matrix in any format of demands. Hidden files are left out.
    /// </summary>
    /// <exception cref="InputException">The folder is missing or empty, or a file is no matrix of this network.</exception>
    public static TrafficHistory Read(string folder, Network network)
    {
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder) : throw new InputException(folder, "no such folder");
        var read = files.Where(file => !Path.GetFileName(file).StartsWith('.')).Order(StringComparer.Ordinal)
            .Select(file => InstanceReader.ReadDemands(network, file)).ToList();
        var hasMore = read.Exists(matrix => matrix.Demands.Any(demand => demand.Deviation is not null || demand.Load is not null));
        string[] unused = hasMore ? [$"{folder}: ignored the deviations and loads, because a measured matrix has only values"] : [];
        return read.Count == 0
            ? throw new InputException(folder, "the folder holds no traffic matrix")
            : new TrafficHistory(network, read.ConvertAll(matrix => matrix.Demands))
            {
                Notes = [.. read.SelectMany(matrix => matrix.Notes), .. unused],
            };
    }

    /// <summary>The matrices as scenarios of equal weight for a problem's demands.</summary>
    /// <exception cref="InputException">A matrix has traffic between a pair that is no demand.</exception>
    public IReadOnlyList<TrafficScenario> AsScenarios(IReadOnlyList<Demand> demands)
    {
        var indexOf = new Dictionary<Demand, int>();
        foreach (var (d, demand) in demands.Index())
        {
            indexOf.TryAdd(new Demand(demand.Source, demand.Target, 0), d);
        }

        return matrices.ConvertAll(matrix =>
        {
            var traffic = new double[demands.Count];
            foreach (var (pair, value) in pairs.Zip(matrix))
            {
                var d = indexOf.TryGetValue(pair, out var index)
                    ? index
                    : throw new InputException($"a matrix has traffic from {network.Pair(pair)}, which is no demand");
                traffic[d] = (double)value;
            }

            return new TrafficScenario(1, traffic);
        });
    }
}
