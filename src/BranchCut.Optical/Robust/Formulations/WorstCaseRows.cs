using System.Numerics.Tensors;

namespace BranchCut.Optical;

/// <summary>
/// A link's load variable ≥ Σ traffic · share, for the matrix that is worst at the point. Of the many matrices that are worst, the
/// one that is also bad for the earlier points lasts longest, so their running average breaks ties, and then how near a
/// demand lies to the link.
/// </summary>
internal sealed class WorstCaseRows(WorstCaseFormulation formulation) : MissingRows
{
    private const double Memory = 0.9;

    private readonly LinkShares point = new(formulation);
    private readonly double[][] average = LinkShares.NewTable(formulation, formulation.Loads.Length);
    private readonly double[] blend = new double[formulation.Provisioning.Commodities.Count];
    private readonly double unit = formulation.Provisioning.Unit;

    protected override List<Row> Violated(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        point.Read(variables, values);
        var rows = new List<Row>();
        for (var link = 0; link < average.Length; link++)
        {
            var shares = point.Shares[link];
            var allowed = (values[formulation.Loads[link].Index] * unit) + Math.Min(1e-3, 1e-5 * unit);
            for (var c = 0; c < blend.Length; c++)
            {
                average[link][c] = (Memory * average[link][c]) + ((1 - Memory) * shares[c]);
                blend[c] = shares[c] + (0.01 * average[link][c]) + (1e-3 * formulation.Likelihoods[link][c]);
            }

            var worst = point.WorstLoad(shares);
            if (worst <= allowed)
            {
                continue;
            }

            double[] exact = [.. point.Traffic];
            point.WorstLoad(blend);
            var isNearlyWorst = TensorPrimitives.Dot<double>(point.Traffic, shares) > (worst + allowed) / 2;
            rows.Add(formulation.Carries(link, isNearlyWorst ? point.Traffic : exact));
        }

        Work += point.TakeWork();
        return rows;
    }
}
