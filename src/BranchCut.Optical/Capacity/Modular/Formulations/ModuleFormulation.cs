using System.Collections.Concurrent;

namespace BranchCut.Optical;

/// <summary>The part of a problem that a neighborhood search solves.</summary>
/// <param name="Outer">The formulation of the whole.</param>
/// <param name="Lower">By module variable.</param>
/// <param name="Upper">By module variable.</param>
internal sealed record Neighborhood(OwnFormulation Outer, double[] Lower, double[] Upper);

/// <summary>What all formulations of a <see cref="CapacityProblem"/> share: the modules, their cost, and the cuts on them.</summary>
internal abstract class ModuleFormulation : IFormulation
{
    private readonly Variable?[] setups;
    private readonly Neighborhood? part;

    protected ModuleFormulation(Plant plant, Neighborhood? part)
    {
        this.part = part;
        Plant = plant;
        Model = new Model(plant.Problem.Name);
        Solver = new Solver(Model);
        Counts = [.. plant.Links.Select(AddCounts)];
        setups = [.. plant.Links.Select(AddSetup)];
        Capacities = [.. plant.Links.Zip(Counts, (link, counts) => link.Offer.Installed + Bought(link, counts))];
        Variable[] UsesOf(int link) => setups[link] is { } setup ? [setup] : Counts[link];
        Uses = [.. plant.Links.Select((link, index) => link.Offer.Installed > 0 ? null : UsesOf(index))];
        foreach (var (index, link) in plant.Links.Index())
        {
            AddLimits(link, index);
        }

        Model.Meaning = new NetworkModel(plant.Problem.Name, plant.Network, plant.Problem.Demands)
        {
            Posed = plant.Problem,
            CapacityByLink = Capacities,
        };
    }

    public Plant Plant { get; }

    public Solver Solver { get; }

    /// <summary>By link and module.</summary>
    public Variable[][] Counts { get; }

    /// <summary>By link, variables whose sum is at least 1 if it carries anything; null where something is installed.</summary>
    public Variable[]?[] Uses { get; }

    protected Model Model { get; }

    /// <summary>By link, with what is installed.</summary>
    protected LinearExpression[] Capacities { get; }

    public abstract Layout Decode(Solution solution);

    /// <summary>The values of a layout's modules.</summary>
    protected List<Term> ValuesOf(Purchase[] purchases)
    {
        var values = new List<Term>();
        foreach (var (link, purchase) in purchases.Index())
        {
            values.AddRange(Counts[link].Zip(purchase.Counts, (variable, count) => new Term(variable, count)));
            values.AddRange(setups[link] is { } setup && purchase.Capacity > 0 ? [new Term(setup, 1)] : []);
        }

        return values;
    }

    protected void SetObjective(LinearExpression routingCost)
    {
        var cost = routingCost + Plant.Links.Sum(link => link.FixedCost);
        foreach (var (index, link) in Plant.Links.Index())
        {
            cost += link.Modules.Zip(Counts[index]).Sum(module => module.First.Price * module.Second);
            cost += setups[index] is { } setup ? link.SetupCost * setup : 0;
        }

        Model.Minimize(cost);
        double[] prices = [.. Plant.Links.SelectMany(link => link.Modules.Select(module => module.Price).Append(link.SetupCost))];
        Model.ObjectiveStep = Plant.HasRoutingCosts ? null : Prices.CommonStep(prices);
    }

    protected void AddSeparators(bool areDefaults)
    {
        var tight = new ConcurrentDictionary<int, TightCuts>();
        TightCuts OfThread() => tight.GetOrAdd(Environment.CurrentManagedThreadId, _ => new TightCuts());
        CutsetSeparator Cutsets() => new(Plant.Needs, new ModuleCutsetRows(Plant, OfThread())) { SearchesRoot = part is null };
        Solver.Separators.Add("cutset", Cutsets, areDefaults);
        Solver.Separators.Add("zero-half", () => new ZeroHalfSeparator(Plant.ModuleCount, _ => OfThread().All), areDefaults);
        Solver.Separators.Add("spanning", () => new SpanningSeparator(Plant.Network, Plant.Traffic.Commodities, Uses), areDefaults);
    }

    private static LinearExpression Bought(LinkModules link, Variable[] counts) =>
        link.Modules.Zip(counts).Sum(module => module.First.Size * module.Second);

    private Variable[] AddCounts(LinkModules link, int index)
    {
        var counts = new Variable[link.Modules.Length];
        for (var m = 0; m < counts.Length; m++)
        {
            var variable = link.First + m;
            counts[m] = Model.AddInteger($"modules_{index}_{m}", part?.Lower[variable] ?? 0, part?.Upper[variable] ?? link.Uppers[m]);
            counts[m].Priority = 1;
        }

        return counts;
    }

    private Variable? AddSetup(LinkModules link, int index)
    {
        if (link.SetupCost == 0)
        {
            return null;
        }

        var setup = Model.AddBinary($"setup_{index}");
        setup.Priority = 1;
        foreach (var (m, count) in Counts[index].Index())
        {
            Model.Add(count <= link.Uppers[m] * setup, $"set_up_{index}_{m}");
        }

        Model.Add(setup <= Counts[index].Sum(), $"set_up_{index}");
        return setup;
    }

    private void AddLimits(LinkModules link, int index)
    {
        if (link.IsExclusive && Counts[index].Length > 1)
        {
            Model.Add(Counts[index].Sum() <= (setups[index] ?? (LinearExpression)1), $"one_module_{index}");
        }
        else if (double.IsFinite(link.MostBought) && Counts[index].Length > 1)
        {
            Model.Add(Bought(link, Counts[index]) / Plant.Unit <= link.MostBought / Plant.Unit, $"limit_{index}");
        }
    }
}
