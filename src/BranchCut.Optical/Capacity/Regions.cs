namespace BranchCut.Optical;

/// <summary>Draws the links that a neighborhood search frees. A link's score is lower the sooner it should be freed.</summary>
internal sealed class Regions(Network network)
{
    private readonly PathFinder finder = new(network);

    /// <summary>The positions of the lowest scores.</summary>
    public static List<int> Lowest(double[] scores, int count) =>
        [.. Enumerable.Range(0, scores.Length).OrderBy(k => scores[k]).Take(count)];

    /// <summary>By link, scores for a region around a node, for the links near a cut, or for those near a path.</summary>
    public double[] Draw(Random random) => random.Next(4) switch
    {
        0 => AlongCut(random),
        1 => AlongPath(random),
        _ => AroundNode(random),
    };

    public double[] AroundNode(Random random)
    {
        var distances = FromRandomNode(RandomLengths(random), random);
        return Scores(node => distances[node], random);
    }

    // The cut lies halfway between two nodes.
    private double[] AlongCut(Random random)
    {
        var lengths = RandomLengths(random);
        var first = FromRandomNode(lengths, random);
        var second = FromRandomNode(lengths, random);
        return Scores(node => Math.Abs(first[node] - second[node]) / 2, random);
    }

    private double[] AlongPath(Random random)
    {
        var lengths = RandomLengths(random);
        var first = FromRandomNode(lengths, random);
        var second = FromRandomNode(lengths, random);
        return Scores(node => first[node] + second[node], random);
    }

    private double[] RandomLengths(Random random) => [.. Enumerable.Range(0, network.ArcCount).Select(_ => 0.3 + random.NextDouble())];

    private double[] FromRandomNode(double[] lengths, Random random)
    {
        var distances = new double[network.Nodes.Count];
        finder.Distances(random.Next(distances.Length), lengths, distances);
        return distances;
    }

    private double[] Scores(Func<int, double> ofNode, Random random) =>
        [.. network.Links.Select(link => ofNode(link.Source) + ofNode(link.Target) + random.NextDouble())];
}
