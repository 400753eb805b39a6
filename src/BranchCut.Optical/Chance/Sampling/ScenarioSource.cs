namespace BranchCut.Optical;

/// <summary>
/// Draws independent scenarios. Each connection has its own stream of random numbers, so the draws do not depend on how they are
/// cut into blocks; validation has other streams than sampling, so it is fresh even with the same seed.
/// </summary>
internal sealed class ScenarioSource
{
    private readonly FastRandom[] streams;
    private readonly long[] thresholds;

    public ScenarioSource(ChanceProblem problem, int seed, bool isForValidation)
    {
        thresholds =
            [.. problem.Demands.SelectMany(demand => Enumerable.Repeat((long)(demand.Load!.Value * (1L << 53)), (int)demand.Value))];
        streams = [.. Enumerable.Range(0, thresholds.Length)
            .Select(c => new FastRandom(((long)seed << 32) + (2L * c) + (isForValidation ? 1 : 0)))];
    }

    public void Fill(byte[][] rows, int count)
    {
        for (var c = 0; c < rows.Length; c++)
        {
            Deadline.Check();
            var stream = streams[c];
            var threshold = thresholds[c];
            foreach (ref var isOn in rows[c].AsSpan(0, count))
            {
                // The sign of the difference, since a branch here would be mispredicted all the time.
                isOn = (byte)(((long)(stream.NextBits() >> 11) - threshold) >>> 63);
            }

            streams[c] = stream;
        }
    }
}
