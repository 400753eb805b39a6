namespace BranchCut.Optical;

/// <summary>Protection with conversion as a <see cref="FiberNetwork"/>: each arc is a duct, and a way is a pair of paths.</summary>
internal sealed class ProtectedNetwork(ProtectionProblem problem, PathPair[][]? allowed) : FiberNetwork
{
    public override Network Network => problem.Network;

    public override int Wavelengths => problem.Wavelengths;

    public override IReadOnlyList<Commodity> Commodities => problem.Commodities;

    public override bool IsByLink => false;

    public override double[] Prices => problem.Prices;

    public override LinkTerms Range => problem.Links;

    public override int PathsPerUnit => 2;

    public static Way WayOf(Route path, Route backup)
    {
        int[] arcs = [.. path.Arcs, .. backup.Arcs];
        Array.Sort(arcs);
        return new Way(path, arcs) { Backup = backup };
    }

    // No request uses an arc twice.
    public override double MostFibers(int duct) => Range.Most(LinkOf(duct), Math.Ceiling((double)problem.Requests / Wavelengths));

    public override IWayFinder CreateFinder() => new Finder(problem, allowed);

    private sealed class Finder(ProtectionProblem problem, PathPair[][]? allowed) : IWayFinder
    {
        private readonly PairSearch search = new(problem);

        public int Work { get; private set; }

        public Way? Find(int commodity, double[] costsByArc)
        {
            var pair = allowed is null
                ? search.Find(problem.Commodities[commodity], costsByArc)
                : allowed[commodity].MinBy(own => own.First.Cost(costsByArc) + own.Second.Cost(costsByArc));
            Work = 1 + ((allowed?[commodity].Length / 10) ?? search.Work);
            return pair is null ? null : WayOf(pair.First, pair.Second);
        }
    }
}
