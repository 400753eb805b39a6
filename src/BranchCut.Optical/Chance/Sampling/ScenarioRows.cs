namespace BranchCut.Optical;

/// <summary>
/// Dropping a connection lowers a need by at most 1, so for any set T of connections, w ≥ need(T) − Σ over T of (1 − x).
/// For the connections that are on in a scenario this is the paper's row with h^(k), and for k = 0 the scenario's own row.
/// </summary>
internal sealed class ScenarioRows(ScenarioRowFormulation formulation, SampleDimensioning dimensioning) : MissingRows
{
    private const int ScenariosPerArc = 4;

    private readonly double[][] flows = [.. formulation.Wavelengths.Select(_ => new double[dimensioning.Commodities.Count])];
    private readonly float[] loads = new float[dimensioning.Reduced.Count];

    protected override List<Row> Violated(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        formulation.Flows.Read(variables, values, flows);
        var rows = new List<Row>();
        foreach (var (arc, wavelengths) in formulation.Wavelengths.Index())
        {
            rows.AddRange(Candidates(arc, values[wavelengths.Index]));
        }

        Work += (flows.Length * (5 + (loads.Length / 100))) + (rows.Count * (5 + (loads.Length / 200)));
        return rows;
    }

    private IEnumerable<Row> Candidates(int arc, double wavelengths)
    {
        ScenarioKernel.Sum(dimensioning.Reduced.Rows, flows[arc], loads);
        var overflowing = Enumerable.Range(0, loads.Length).Where(s => loads[s] > wavelengths + 1e-3).ToList();
        foreach (var scenario in overflowing.OrderByDescending(s => loads[s]).Take(ScenariosPerArc))
        {
            yield return RowOf(arc, dimensioning.Reduced.On(scenario));
        }

        // At a whole point this set is the arc's own, and its row decides.
        if (overflowing.Count > 0 && dimensioning.AllowedOverflows > 0)
        {
            yield return RowOf(arc, [.. Enumerable.Range(0, flows[arc].Length).Where(c => flows[arc][c] > 0.5)]);
        }
    }

    private Row RowOf(int arc, int[] connections) => formulation.Flows.AtMost(
        new ArcUse(arc, connections), [new Term(formulation.Wavelengths[arc], -1)], connections.Length - dimensioning.NeedOf(connections));
}
