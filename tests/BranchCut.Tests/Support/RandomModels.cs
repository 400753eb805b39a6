namespace BranchCut.Tests;

/// <summary>Seeded models with whole, moderate data. The seed picks the family too.</summary>
internal sealed class RandomModels(int seed)
{
    public const int Families = 8;

    private readonly Random random = new(seed);
    private readonly Model model = new($"random{seed}");

    public static Model Make(int seed) => new RandomModels(seed).Build(seed % Families);

    /// <summary>A knapsack in several dimensions whose profits follow the weights, so that its tree is large.</summary>
    public static Model Knapsack(int seed, int items, int dimensions = 3)
    {
        var models = new RandomModels(seed);
        models.AddKnapsack(items, dimensions);
        return models.model;
    }

    /// <summary>The same problem, with rows, continuous variables and the objective each in units of their own.</summary>
    public static Model Rescale(Model model, int seed, out double objectiveFactor)
    {
        var random = new Random(seed);
        double Factor(int digits) => Math.Pow(10, digits * ((2 * random.NextDouble()) - 1));
        var scaled = new Model(model.Name);
        var variables = new List<LinearExpression>();
        foreach (var variable in model.Variables)
        {
            var unit = Factor(2);
            variables.Add(variable.IsInteger
                ? scaled.AddInteger(variable.Name, variable.Lower, variable.Upper)
                : unit * scaled.AddContinuous(variable.Name, variable.Lower / unit, variable.Upper / unit));
        }

        foreach (var row in model.Constraints.Select(constraint => constraint.Row))
        {
            var factor = Factor(4);
            var activity = Enumerable.Range(0, row.Indices.Length).Sum(k => factor * row.Coefficients[k] * variables[row.Indices[k]]);
            scaled.Add(activity.Between(factor * row.Lower, factor * row.Upper));
        }

        var costs = model.Costs(out var offset);
        objectiveFactor = (model.IsMaximization ? -1 : 1) * Factor(6);
        scaled.Minimize(objectiveFactor * (model.Variables.Sum(variable => costs[variable.Index] * variables[variable.Index]) + offset));
        return scaled;
    }

    private Model Build(int family)
    {
        Action add = family switch
        {
            0 => () => AddKnapsack(Next(8, 13), Next(1, 3)),
            1 => () => AddGeneral(Next(0, 6), continuousShare: 0, openShare: 0),
            2 => () => AddGeneral(Next(6, 12), continuousShare: 0.35, openShare: 0),
            3 => () => AddGeneral(Next(2, 7), continuousShare: 0.5, openShare: 0.5),
            4 => AddFixedCharges,
            5 => AddEqualities,
            6 => AddSchedule,
            _ => AddChoices,
        };
        add();
        return model;
    }

    private int Next(int least, int most) => random.Next(least, most + 1);

    private LinearExpression Weighted(IEnumerable<Variable> variables, int least, int most) => variables.Sum(x => Next(least, most) * x);

    private Variable[] Binaries(int count) => [.. Enumerable.Range(0, count).Select(_ => model.AddBinary())];

    private void AddKnapsack(int items, int dimensions)
    {
        var packed = Binaries(items);
        var profit = Weighted(packed, 1, 12);
        for (var d = 0; d < dimensions; d++)
        {
            var weight = Weighted(packed, 5, 60);
            model.Add(weight <= 15 * items);
            profit += weight;
        }

        model.Maximize(profit);
    }

    // The rows lie around a point of the box, though not always on its side.
    private void AddGeneral(int count, double continuousShare, double openShare)
    {
        var point = new double[count];
        for (var j = 0; j < count; j++)
        {
            point[j] = Next(-3, 3);
            var lower = random.NextDouble() < openShare ? double.NegativeInfinity : point[j] - Next(0, 2);
            var upper = random.NextDouble() < openShare ? double.PositiveInfinity : point[j] + Next(0, 3);
            _ = random.NextDouble() < continuousShare ? model.AddContinuous(null, lower, upper) : model.AddInteger(null, lower, upper);
        }

        for (var rows = Next(count / 3, count); rows > 0; rows--)
        {
            var activity = Weighted(model.Variables.Where(_ => random.NextDouble() < 0.7), -9, 9);
            var center = activity.Evaluate(model, point);
            model.Add(Next(0, 9) switch
            {
                0 => activity == center + (openShare > 0 ? 0 : Next(0, 1)),
                1 or 2 => activity.Between(center - Next(0, 4), center + (Next(1, 9) / 2.0)),
                3 or 4 or 5 => activity >= center - (Next(-4, 12) / 2.0),
                _ => activity <= center + Next(-2, 6),
            });
        }

        var objective = (Weighted(model.Variables, -20, 20) + Next(-50, 50)) / (Next(0, 1) == 0 ? 1 : Next(2, 10));
        Action<LinearExpression> optimize = Next(0, 1) == 0 ? model.Minimize : model.Maximize;
        optimize(objective);
    }

    private void AddFixedCharges()
    {
        var open = Binaries(Next(4, 7));
        var customers = Next(2, 4);
        var flows = Array.ConvertAll(open, _ => Enumerable.Range(0, customers).Select(_ => model.AddContinuous()).ToArray());
        foreach (var site in open)
        {
            model.Add(flows[site.Index].Sum() <= Next(8, 30) * site);
        }

        foreach (var customer in Enumerable.Range(0, customers))
        {
            model.Add(flows.Sum(flow => flow[customer]) == Next(5, 25));
        }

        model.Minimize(Weighted(open, 30, 90) + Weighted(flows.SelectMany(flow => flow), 1, 6));
    }

    private void AddEqualities()
    {
        var chosen = Binaries(Next(6, 9));
        var point = Array.ConvertAll(chosen, _ => (double)Next(0, 1));
        for (var rows = Next(1, 2); rows > 0; rows--)
        {
            var activity = Weighted(chosen, 1, 30);
            model.Add(activity == activity.Evaluate(model, point) + (Next(0, 3) / 3));
        }

        model.Minimize(Weighted(chosen, -9, 9));
    }

    // Jobs on one machine, kept apart by big-M rows.
    private void AddSchedule()
    {
        var starts = Enumerable.Range(0, Next(3, 4)).Select(_ => model.AddContinuous(null, Next(0, 6))).ToArray();
        var lengths = Array.ConvertAll(starts, _ => Next(1, 9));
        var big = Next(0, 1) == 0 ? 50 : 5000;
        for (var a = 0; a < starts.Length; a++)
        {
            for (var b = 0; b < a; b++)
            {
                var isFirst = model.AddBinary();
                model.Add(starts[a] + lengths[a] <= starts[b] + (big * (1 - isFirst)));
                model.Add(starts[b] + lengths[b] <= starts[a] + (big * isFirst));
            }
        }

        model.Minimize(Weighted(starts, 1, 9));
    }

    private void AddChoices()
    {
        var groups = Next(3, 4);
        for (var g = 0; g < groups; g++)
        {
            var options = Binaries(Next(1, 4));
            Array.ForEach(options, option => option.Priority = Next(0, 1));
            model.AddChoice(options);
        }

        model.Add(Weighted(model.Variables, 1, 30) <= 15 * groups);
        model.Add(Weighted(model.Variables, 1, 30) >= 15 * groups);
        model.Maximize(Weighted(model.Variables, 1, 40) + 0.5);
    }
}
