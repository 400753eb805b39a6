using CsCheck;

namespace BranchCut.Tests;

/// <summary>
/// A small model in whole numbers, and the powers of ten that disguise it. Its optimum is found in whole numbers too: the integer
/// variables are enumerated, and for each of their values the vertices of the two continuous ones.
/// </summary>
internal sealed record RescaledModel(RescaledColumn[] Columns, RescaledRow[] Rows, int CostPower, int[] PenaltyPowers)
{
    private const int Continuous = 2;

    private static readonly Gen<int> Power = Gen.Int[-6, 9];

    private static readonly Gen<RescaledColumn> AnyColumn =
        Gen.Select(Gen.Int[-9, 9], Gen.Int[1, 4], Gen.Int[0, 4], Power, Gen.Bool, (cost, upper, seed, power, isBoundARow) =>
            new RescaledColumn(cost, upper, Math.Min(seed, upper), power, isBoundARow));

    public static Gen<RescaledModel> Any { get; } =
        from columns in AnyColumn.Array[Continuous + 1, Continuous + 4]
        from rows in AnyRow(columns.Length).Array[1, 5]
        from costPower in Power
        from penalties in Gen.Int[6, 15].Array[0, 3]
        select new RescaledModel(columns, rows, costPower, penalties);

    public double CostFactor => Math.Pow(10, CostPower);

    /// <summary>A solver for the disguised model, whose rows are either constraints or known to a lazy constraint only.</summary>
    public Solver CreateSolver(bool isLazy)
    {
        var model = new Model();
        var variables = Columns.Select((column, j) => AddVariable(model, column, isInteger: j >= Continuous)).ToArray();
        var objective = Columns.Zip(variables).Sum(pair => pair.First.Cost * pair.Second);
        var activities = Array.ConvertAll(Rows, row => row.Coefficients.Zip(variables).Sum(pair => pair.First * pair.Second));
        for (var k = 0; k < PenaltyPowers.Length; k++)
        {
            // It only takes room in a row, so no optimum uses it.
            var unused = k == 0 ? model.AddBinary() : model.AddContinuous();
            var row = k % Rows.Length;
            objective += Math.Pow(10, PenaltyPowers[k]) * unused;
            activities[row] += Rows[row].IsEquation ? 0 : unused;
        }

        model.Minimize(CostFactor * objective);
        var solver = new Solver(model);
        var rows = Rows.Zip(activities, Disguise).ToList();
        if (isLazy)
        {
            solver.LazyConstraints.Add("rows", () => new InlineLazyConstraint(_ => rows));
        }
        else
        {
            rows.ForEach(row => model.Add(row));
        }

        return solver;
    }

    /// <summary>The optimum before the costs are rescaled; null if there is no solution.</summary>
    public double? Optimum()
    {
        IEnumerable<int[]> points = [new int[Continuous]];
        foreach (var column in Columns.Skip(Continuous))
        {
            points = points.SelectMany(point => Enumerable.Range(0, column.Upper + 1).Select(value => (int[])[.. point, value]));
        }

        return points.Min(BestAt);
    }

    public override string ToString() =>
        $"{string.Join(", ", Columns.AsEnumerable())}; {string.Join(", ", Rows.AsEnumerable())}; "
        + $"costs 1e{CostPower}; penalties {string.Join(' ', PenaltyPowers)}";

    private static Gen<RescaledRow> AnyRow(int length) =>
        Gen.Select(Gen.Frequency((3, Gen.Int[-9, 9]), (1, Gen.Const(0))).Array[length], Gen.Int[-3, 6], Gen.Int[0, 4], Power,
            (coefficients, room, kind, power) => new RescaledRow(coefficients, room, IsEquation: kind == 4, power));

    private static LinearExpression AddVariable(Model model, RescaledColumn column, bool isInteger)
    {
        var unit = isInteger ? 1 : Math.Pow(10, column.Power);
        var upper = column.IsBoundARow ? double.PositiveInfinity : column.Upper / unit;
        var value = unit * (isInteger ? model.AddInteger(null, 0, upper) : model.AddContinuous(null, 0, upper));
        if (column.IsBoundARow)
        {
            model.Add(value <= column.Upper);
        }

        return value;
    }

    private static int Dot(IEnumerable<int> a, IEnumerable<int> b) => a.Zip(b, (x, y) => x * y).Sum();

    private Row Disguise(RescaledRow row, LinearExpression activity)
    {
        // A model's coefficients must stay below 1e15.
        var factor = Math.Pow(10, Math.Min(row.Power, 14 - Columns.Take(Continuous).Max(column => column.Power)));
        return row.IsEquation ? factor * activity == factor * Side(row) : factor * activity <= factor * Side(row);
    }

    private int Side(RescaledRow row) => Dot(row.Coefficients, Columns.Select(column => column.Seed)) + row.Room;

    private double? BestAt(int[] point)
    {
        List<HalfPlane> planes = [new(-1, 0, 0), new(0, -1, 0), new(1, 0, Columns[0].Upper), new(0, 1, Columns[1].Upper)];
        foreach (var row in Rows)
        {
            var plane = new HalfPlane(row.Coefficients[0], row.Coefficients[1], Side(row) - Dot(row.Coefficients, point));
            planes.AddRange(row.IsEquation ? [plane, new(-plane.A, -plane.B, -plane.Side)] : [plane]);
        }

        // By Cramer's rule, a vertex is (x, y) / determinant.
        var values =
            from p in planes
            from q in planes
            let determinant = (p.A * q.B) - (p.B * q.A)
            let x = (p.Side * q.B) - (p.B * q.Side)
            let y = (p.A * q.Side) - (p.Side * q.A)
            where determinant > 0 && planes.TrueForAll(plane => (plane.A * x) + (plane.B * y) <= plane.Side * determinant)
            select (double?)((Columns[0].Cost * x) + (Columns[1].Cost * y)) / determinant;
        return values.Min() + Dot(Columns.Select(column => column.Cost), point);
    }

    private readonly record struct HalfPlane(int A, int B, int Side);
}

/// <summary>A variable from 0 to its upper bound. The seeds are a point near which the rows pass.</summary>
internal sealed record RescaledColumn(int Cost, int Upper, int Seed, int Power, bool IsBoundARow);

/// <summary>A row whose side is its activity at the seeds plus some room.</summary>
internal sealed record RescaledRow(int[] Coefficients, int Room, bool IsEquation, int Power)
{
    public override string ToString() => $"[{string.Join(' ', Coefficients)}] {(IsEquation ? "=" : "<=")} {Room} times 1e{Power}";
}
