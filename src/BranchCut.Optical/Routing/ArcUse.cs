using System.Runtime.InteropServices;

namespace BranchCut.Optical;

/// <summary>What a priced path stands for.</summary>
internal sealed record PathKey(int Commodity, Route Route);

/// <summary>A weighted sum of some commodities' amounts on one arc. It gives a priced path its coefficient.</summary>
internal sealed class ArcUse : IRowExtension, IEquatable<ArcUse>
{
    /// <param name="arc">The arc.</param>
    /// <param name="commodities">Distinct commodities, in any order. The array is kept.</param>
    /// <param name="weights">Their weights, or null for ones. The array is kept.</param>
    public ArcUse(int arc, int[] commodities, double[]? weights = null)
    {
        Array.Sort(commodities, weights);
        Arc = arc;
        Commodities = commodities;
        Weights = weights;
    }

    public int Arc { get; }

    public int[] Commodities { get; }

    public double[]? Weights { get; }

    public static ArcUse OfAll(int arc, int commodityCount) => new(arc, [.. Enumerable.Range(0, commodityCount)]);

    public double WeightAt(int position) => Weights?[position] ?? 1;

    public double Coefficient(Column column)
    {
        var path = (PathKey)column.Key;
        return path.Route.Arcs.Contains(Arc) && Array.BinarySearch(Commodities, path.Commodity) is >= 0 and var position ? WeightAt(position) : 0;
    }

    public bool Equals(ArcUse? other) =>
        other is not null && Arc == other.Arc && Commodities.AsSpan().SequenceEqual(other.Commodities)
        && Weights.AsSpan().SequenceEqual(other.Weights);

    public override bool Equals(object? obj) => Equals(obj as ArcUse);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.Add(Arc);
        hash.AddBytes(MemoryMarshal.AsBytes(Commodities.AsSpan()));
        return hash.ToHashCode();
    }
}
