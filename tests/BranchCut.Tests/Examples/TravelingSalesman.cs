namespace BranchCut.Tests;

/// <summary>The shortest round trip: two roads meet at each city, and subtours are forbidden as they turn up.</summary>
internal sealed class TravelingSalesman : ILazyConstraint
{
    private readonly int cities;

    public TravelingSalesman(int[,] distance)
    {
        cities = distance.GetLength(0);
        Roads =
        [
            .. from a in Enumerable.Range(0, cities)
               from b in Enumerable.Range(0, a)
               select new Road(a, b, Model.AddBinary($"road({a},{b})")),
        ];
        Model.Minimize(Roads.Sum(road => distance[road.A, road.B] * road.IsUsed));
        foreach (var city in Enumerable.Range(0, cities))
        {
            Model.Add(RoadsLeaving([city]) == 2);
        }
    }

    public Model Model { get; } = new("salesman");

    public IReadOnlyList<Road> Roads { get; }

    public Solver CreateSolver()
    {
        var solver = new Solver(Model);
        solver.LazyConstraints.Add("subtours", () => this);
        return solver;
    }

    public IEnumerable<Row> Check(Solution candidate)
    {
        HashSet<int> tour = [0];
        while (Roads.FirstOrDefault(road => candidate[road.IsUsed] == 1 && road.Leaves(tour)) is { } next)
        {
            tour.UnionWith([next.A, next.B]);
        }

        if (tour.Count < cities)
        {
            yield return RoadsLeaving(tour) >= 2;
        }
    }

    private LinearExpression RoadsLeaving(HashSet<int> region) => Roads.Where(road => road.Leaves(region)).Sum(road => road.IsUsed);

    public sealed record Road(int A, int B, Variable IsUsed)
    {
        public bool Leaves(HashSet<int> region) => region.Contains(A) != region.Contains(B);
    }
}
