namespace BranchCut.Optical;

/// <summary>
/// The paper's Formulation 3: arc flows, and a binary y(s, a) that lets scenario s exceed arc a's wavelengths by up to M. Where no
/// overflow is allowed it has no indicators.
/// </summary>
internal sealed class IndicatorFormulation : ChanceFormulation
{
    /// <param name="dimensioning">The sample.</param>
    /// <param name="hasTightM">Whether M is h^(k), rather than the number of connections.</param>
    /// <param name="reductions">Whether an arc's wavelengths are limited to the number of connections.</param>
    public IndicatorFormulation(SampleDimensioning dimensioning, bool hasTightM, Reductions reductions = Reductions.On)
        : base(dimensioning)
    {
        Sample = dimensioning.Reduced;
        var entries = Sample.Rows.Sum(row => (double)row.AsSpan().Count((byte)1)) + (10.0 * Sample.Count);
        ModelSize.Require(
            Math.Max(entries * Network.ArcCount, (double)Sample.Count * Sample.Count / 50), "the default formulation is far smaller");
        Excess = new ExcessTable(Sample);
        Flows = UnitFlows.Create(Model, Network, dimensioning.Commodities);
        var most = reductions.Cap(Sample.Rows.Length);
        Wavelengths = [.. Enumerable.Range(0, Network.ArcCount).Select(arc => AddWavelengths(arc, most))];
        var scenarios = Enumerable.Range(0, Sample.AllowedOverflows > 0 ? Sample.Count : 0).ToList();
        Overflows =
            [.. Enumerable.Range(0, Network.ArcCount).Select(arc => scenarios.Select(s => Model.AddBinary($"y_{s}_{arc}")).ToArray())];
        for (var s = 0; s < Sample.Count; s++)
        {
            Deadline.Check();
            var on = Sample.On(s);
            var m = hasTightM ? Excess.Limits[s] : Sample.Rows.Length;
            for (var arc = 0; arc < Network.ArcCount; arc++)
            {
                Model.Add(ExcessAtMost(arc, on, Overflows[arc] is [] ? [] : [new Term(Overflows[arc][s], m)], 0), $"scenario_{s}_{arc}");
            }
        }

        foreach (var (arc, y) in Overflows.Index().Where(_ => scenarios.Count > 0))
        {
            Model.Add(scenarios.Sum(s => Sample.Weights[s] * y[s]) <= Sample.AllowedOverflows, $"overflows_{arc}");
        }

        Minimize(Wavelengths, Flows);
        AddCutsets(Wavelengths, isDefault: false);
        Solver.Separators.Add("luedtke", () => new MixingSeparator(this, chains: false), isDefault: false);
        Solver.Separators.Add("mixing", () => new MixingSeparator(this, chains: true), isDefault: false);
    }

    public ReducedSample Sample { get; }

    public ExcessTable Excess { get; }

    public IFlowVariables Flows { get; }

    public Variable[] Wavelengths { get; }

    /// <summary>By arc and scenario.</summary>
    public Variable[][] Overflows { get; }

    /// <summary>
    /// Branches on capacities, then on routes, and on indicators only when those are whole and still leave the node open.
    /// </summary>
    public void BranchOnRoutesFirst()
    {
        Array.ForEach(Wavelengths, variable => variable.Priority = 1);
        Array.ForEach(Overflows, indicators => Array.ForEach(indicators, variable => variable.Priority = -1));
    }

    /// <summary>The load of these connections on the arc − w ≤ constant + Σ allowances.</summary>
    public Row ExcessAtMost(int arc, int[] on, List<Term> allowances, double constant) => Flows.AtMost(
        new ArcUse(arc, on),
        [new Term(Wavelengths[arc], -1), .. allowances.Select(term => term with { Coefficient = -term.Coefficient })],
        constant);

    public override List<PathFlow> RoutingOf(Solution solution) => Flows.Decode(solution);

    protected override List<Term> ValuesOf(IReadOnlyList<PathFlow> routing, Func<Column, Variable> addColumn)
    {
        var terms = Flows.Encode(routing, addColumn);
        var loads = new int[Sample.Count];
        foreach (var (arc, amounts) in Dimensioning.Amounts(routing).Index())
        {
            var need = Problem.AtLeastInstalled(Dimensioning.Need(amounts), arc);
            ScenarioKernel.Sum(Sample.Rows, Dimensioning.Support(amounts), loads);
            terms.Add(new Term(Wavelengths[arc], need));
            terms.AddRange(Overflows[arc].Where((_, s) => loads[s] > need).Select(y => new Term(y, 1)));
        }

        return terms;
    }
}
