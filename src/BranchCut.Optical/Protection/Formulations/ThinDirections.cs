namespace BranchCut.Optical;

/// <summary>
/// An integer variable y · fibers for each of the <see cref="ConstantSums"/>, which the search branches on first. Under a good
/// incumbent such a sum has hardly any room, so one split settles what thousands on single arcs would not (Aardal, Hurkens and
/// Lenstra, 2000). The variables only name sums of fibers, so they exclude no design.
/// </summary>
internal sealed class ThinDirections
{
    private readonly List<long[]> vectors;
    private readonly List<Variable> sums = [];

    public ThinDirections(Model model, Variable[] fibers, List<long[]> vectors)
    {
        this.vectors = vectors;
        foreach (var vector in vectors)
        {
            var reach = vector.Zip(fibers, (entry, count) => entry == 0 ? 0 : Math.Abs(entry) * count.Upper).Sum();
            var sum = model.AddInteger($"sum_{sums.Count}", -reach, reach);
            sum.Priority = 2;
            model.Add(sum == fibers.Index().Sum(arc => (double)vector[arc.Index] * arc.Item), $"sum_{sums.Count}");
            sums.Add(sum);
        }
    }

    public IEnumerable<Term> ValuesOf(IReadOnlyList<int> fibers) =>
        sums.Zip(vectors, (sum, vector) => new Term(sum, vector.Zip(fibers, (entry, count) => entry * count).Sum()));
}
