namespace BranchCut.Optical.Tests;

/// <summary>A user's limits on one link or arc.</summary>
internal sealed record CapacityRange(int Index, int Least, int Most);

/// <summary>Rows that a user adds to a problem's capacities, either to the model or as a lazy constraint.</summary>
internal sealed record UserRows(IReadOnlyList<CapacityRange> Ranges, bool AreLazy)
{
    private const int Unlimited = 1000;

    public static UserRows None { get; } = new([], AreLazy: false);

    /// <summary>Closes, caps or forces up to three of this many capacities.</summary>
    public static UserRows Draw(int seed, int capacities, int mostForced = 3)
    {
        var random = new Random(seed + 1000);
        CapacityRange Range(int index) => random.Next(3) switch
        {
            0 => new CapacityRange(index, 0, 0),
            1 => new CapacityRange(index, 0, random.Next(1, 3)),
            _ => new CapacityRange(index, random.Next(1, mostForced + 1), Unlimited),
        };

        var chosen = Enumerable.Range(0, capacities).OrderBy(_ => random.Next()).Take(random.Next(1, 4));
        return new UserRows([.. chosen.Select(Range)], AreLazy: random.Next(2) == 0);
    }

    public int Least(int index) => Ranges.FirstOrDefault(range => range.Index == index)?.Least ?? 0;

    public int Most(int index) => Ranges.FirstOrDefault(range => range.Index == index)?.Most ?? Unlimited;

    public bool HoldFor(IReadOnlyList<int> capacities) =>
        Ranges.All(range => capacities[range.Index] >= range.Least && capacities[range.Index] <= range.Most);

    public List<Row> On(IReadOnlyList<LinearExpression> capacities) =>
        [.. Ranges.Select(range => range.Least > 0 ? capacities[range.Index] >= range.Least : capacities[range.Index] <= range.Most)];

    /// <summary>The settings with these rows, first without heuristics and then with them.</summary>
    public IEnumerable<RunSettings> Settings(Func<NetworkModel, IReadOnlyList<LinearExpression>> capacities, string? formulation = null)
    {
        void Configure(Solver solver)
        {
            var rows = On(capacities((NetworkModel)solver.Model.Meaning!));
            if (AreLazy)
            {
                solver.LazyConstraints.Add("user-rows", () => new FixedRows(rows));
                return;
            }

            rows.ForEach(row => solver.Model.Add(row));
        }

        yield return Runs.Exact(formulation, heuristics: false) with { Configure = Configure };
        yield return Runs.Exact(formulation, threads: 2) with { Configure = Configure };
    }

    private sealed class FixedRows(List<Row> rows) : ILazyConstraint
    {
        public IEnumerable<Row> Check(Solution candidate) => rows;
    }
}
