using System.Runtime.InteropServices;

namespace BranchCut;

/// <summary>
/// One worker's global cuts, in the LP or waiting outside it, without duplicates. Cuts reach other workers with their nodes.
/// </summary>
/// <param name="variables">For the priced columns that a cut has not seen.</param>
/// <param name="meter">Counts the scans.</param>
/// <param name="capacity">The most coefficients of waiting cuts. Ages alone do not bound these: cuts grow with the priced columns.</param>
internal sealed class CutPool(VariableTable variables, WorkMeter meter, long capacity = 4_000_000)
{
    private readonly Dictionary<Row, LpRow> byContent = new(new SameContent());
    private readonly List<LpRow> cuts = [];

    public List<Row> Rows() => cuts.ConvertAll(cut => cut.Source);

    /// <summary>The pool's copy of a row, which is added if it is new.</summary>
    public LpRow Adopt(Row row, PluginCounters? finder = null) =>
        byContent.GetValueOrDefault(row) ?? Add(new LpRow(row, RowRole.GlobalCut), finder);

    public LpRow Adopt(LpRow row, PluginCounters finder) => byContent.GetValueOrDefault(row.Source) ?? Add(row, finder);

    /// <summary>Collects the cuts outside the LP that the point violates, and forgets those that have long been satisfied.</summary>
    public void Scan(ReadOnlySpan<double> point, List<LpRow> violated, int maxAge)
    {
        ForgetBeyondCapacity();
        var entries = 0L;
        var kept = 0;
        for (var k = 0; k < cuts.Count; k++)
        {
            var cut = cuts[k];
            if (!cut.IsLoaded)
            {
                cut.CatchUp(variables, point.Length);
                entries += cut.Indices.Length + 4;
                cut.Age++;
                if (CutSelector.Efficacy(cut, point) > CutSelector.MinEfficacy)
                {
                    cut.Age /= 2;
                    violated.Add(cut);
                }
                else if (cut.Age > maxAge)
                {
                    byContent.Remove(cut.Source);
                    continue;
                }
            }

            cuts[kept++] = cut;
        }

        cuts.RemoveRange(kept, cuts.Count - kept);
        meter.Units += WorkUnits.OfScan(entries);
    }

    private void ForgetBeyondCapacity()
    {
        var excess = -capacity;
        foreach (var cut in cuts)
        {
            excess += cut.IsLoaded ? 0 : cut.Indices.Length;
        }

        if (excess <= 0)
        {
            return;
        }

        foreach (var cut in cuts.Where(cut => !cut.IsLoaded).OrderByDescending(cut => cut.Age).TakeWhile(_ => excess > 0))
        {
            excess -= cut.Indices.Length;
            byContent.Remove(cut.Source);
        }

        cuts.RemoveAll(cut => !byContent.ContainsKey(cut.Source));
    }

    private LpRow Add(LpRow row, PluginCounters? finder)
    {
        row.Finder = finder;
        byContent.Add(row.Source, row);
        cuts.Add(row);
        return row;
    }

    private sealed class SameContent : IEqualityComparer<Row>
    {
        public bool Equals(Row? a, Row? b) =>
            ReferenceEquals(a, b)
            || (a!.Lower == b!.Lower && a.Upper == b.Upper && a.Indices.SequenceEqual(b.Indices)
                && a.Coefficients.SequenceEqual(b.Coefficients) && Equals(a.Extension, b.Extension));

        public int GetHashCode(Row row)
        {
            if (row.ContentHash == 0)
            {
                var hash = default(HashCode);
                hash.AddBytes(MemoryMarshal.AsBytes(row.Indices));
                hash.AddBytes(MemoryMarshal.AsBytes(row.Coefficients));
                hash.Add(row.Extension?.GetHashCode() ?? 0);
                row.ContentHash = hash.ToHashCode() | 1;
            }

            return row.ContentHash;
        }
    }
}
