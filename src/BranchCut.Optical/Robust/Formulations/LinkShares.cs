using System.Numerics.Tensors;

namespace BranchCut.Optical;

/// <summary>One plug-in's view of a point: each commodity's share on each link, and each link's worst traffic.</summary>
internal sealed class LinkShares(ShareFormulation formulation)
{
    private readonly WorstCase worstCase = formulation.Provisioning.CreateWorstCase();
    private readonly double[][] byArc = NewTable(formulation, formulation.Network.ArcCount);
    private long work;

    /// <summary>By link and then by commodity.</summary>
    public double[][] Shares { get; } = NewTable(formulation, formulation.Network.Links.Count);

    /// <summary>The matrix of the last <see cref="WorstLoad"/>, in DS3s by commodity.</summary>
    public double[] Traffic { get; } = new double[formulation.Provisioning.Commodities.Count];

    public static double[][] NewTable(ShareFormulation formulation, int rows) =>
        [.. Enumerable.Range(0, rows).Select(_ => new double[formulation.Provisioning.Commodities.Count])];

    public void Read(IReadOnlyList<Variable> variables, ReadOnlySpan<double> values)
    {
        formulation.Flows.Read(variables, values, byArc);
        for (var link = 0; link < Shares.Length; link++)
        {
            TensorPrimitives.Add<double>(byArc[2 * link], byArc[(2 * link) + 1], Shares[link]);
        }

        work += 2 + (values.Length / 200) + (byArc.Length * Traffic.Length / 2000);
    }

    public double WorstLoad(ReadOnlySpan<double> shares)
    {
        var load = worstCase.Find(shares, Traffic);
        work += worstCase.Work;
        return load;
    }

    /// <summary>The work units used since the last call.</summary>
    public long TakeWork()
    {
        var used = work;
        work = 0;
        return used;
    }
}
