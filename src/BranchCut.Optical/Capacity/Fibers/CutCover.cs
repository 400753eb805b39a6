using System.Runtime.CompilerServices;

namespace BranchCut.Optical;

/// <summary>What the ducts of a cut need: in all, and after losing the one that has most.</summary>
internal sealed record CutDemand(int[] Ducts, int Fibers, int SurvivingFibers);

/// <summary>Follows changes of the fibers, and knows which of some cuts fall short. That is far quicker than trying to route.</summary>
internal sealed class CutCover
{
    private readonly CutDemand[] cuts;
    private readonly int[][] cutsOfDuct;
    private readonly int[] surplus;
    private readonly List<int> suspects = [];
    private readonly int[] fibers;
    private readonly bool losesADuct;

    /// <param name="cuts">The cuts.</param>
    /// <param name="fibers">By duct, all zero at first. The caller changes them, and then calls <see cref="Changed"/>.</param>
    public CutCover(CutDemand[] cuts, int[] fibers)
    {
        this.cuts = cuts;
        this.fibers = fibers;
        var lists = Array.ConvertAll(fibers, _ => new List<int>());
        foreach (var (index, cut) in cuts.Index())
        {
            Array.ForEach(cut.Ducts, duct => lists[duct].Add(index));
        }

        cutsOfDuct = Array.ConvertAll(lists, list => list.ToArray());
        surplus = Array.ConvertAll(cuts, cut => -cut.Fibers);
        losesADuct = Array.Exists(cuts, cut => cut.SurvivingFibers > 0);
    }

    /// <summary>Returns the effort, in thousandths of a work unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Changed(int duct, int by)
    {
        var suspicious = by >= 0 ? int.MinValue : losesADuct ? 2 : 0;
        foreach (var cut in cutsOfDuct[duct])
        {
            if ((surplus[cut] += by) < suspicious)
            {
                suspects.Add(cut);
            }
        }

        return 2 * cutsOfDuct[duct].Length;
    }

    /// <summary>Forgets the cuts that have lost fibers, once the fibers are known to carry everything.</summary>
    public void Settle() => suspects.Clear();

    /// <summary>Whether any cut falls short. If so, fills in the share of those cuts that each duct lies in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool FindShortfalls(float[] shares)
    {
        suspects.RemoveAll(cut => !FallsShort(cut));
        Array.Clear(shares);
        foreach (var cut in suspects)
        {
            foreach (var duct in cuts[cut].Ducts)
            {
                shares[duct] += 1f / suspects.Count;
            }
        }

        return suspects.Count > 0;
    }

    private bool FallsShort(int index)
    {
        var cut = cuts[index];
        var largest = 0;
        foreach (var duct in cut.Ducts)
        {
            largest = Math.Max(largest, fibers[duct]);
        }

        return surplus[index] < 0 || cut.Fibers + surplus[index] - largest < cut.SurvivingFibers;
    }
}
