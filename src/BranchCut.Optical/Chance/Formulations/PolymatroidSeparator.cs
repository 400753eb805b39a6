namespace BranchCut.Optical;

/// <summary>
/// For an arc and a set T of commodities with n connections: Σ over T of x ≤ Σ_k min(n, capacity_k) λ_k. With equal loads the
/// right side is the rank function of a mixture of uniform matroids, so these rows describe the arc's convex hull (Edmonds,
/// 1970), and the most violated T is a prefix of the commodities sorted by the share that they send over the arc.
/// </summary>
internal sealed class PolymatroidSeparator(LevelFormulation formulation) : ISeparator
{
    private readonly IReadOnlyList<Commodity> commodities = formulation.Dimensioning.Commodities;
    private readonly double[][] flows = [.. formulation.Levels.Select(_ => new double[formulation.Dimensioning.Commodities.Count])];
    private readonly double[][] average = [.. formulation.Levels.Select(_ => new double[formulation.Dimensioning.Commodities.Count])];

    public void Separate(SeparationContext context)
    {
        formulation.Flows.Read(context.Variables, context.Values, flows);
        context.Spend(flows.Length * (1 + (commodities.Count / 20)));
        var memory = context.Depth == 0 ? Tune.Num("MEM", 0.8) : Tune.Num("NMEM", 0.8);
        for (var arc = 0; arc < flows.Length; arc++)
        {
            for (var c = 0; c < commodities.Count; c++)
            {
                average[arc][c] = (memory * average[arc][c]) + ((1 - memory) * flows[arc][c]);
            }

            // The running average gives sets that go on binding when the LP jumps to its next vertex, so far fewer rounds are needed.
            if (!SeparatePrefixes(context, arc, Sorted(average[arc], average[arc])))
            {
                SeparatePrefixes(context, arc, Sorted(flows[arc], average[arc]));
            }
        }
    }

    private int[] Sorted(double[] amounts, double[] tieBreaks)
    {
        var order = new List<int>();
        var keys = new List<double>();
        for (var c = 0; c < amounts.Length; c++)
        {
            if (amounts[c] + (Tune.Num("TIE", 0.01) * tieBreaks[c]) > 1e-4)
            {
                order.Add(c);
                keys.Add(-(amounts[c] + (Tune.Num("TIE", 0.01) * tieBreaks[c])) / commodities[c].Amount);
            }
        }

        var sorted = order.ToArray();
        Array.Sort(keys.ToArray(), sorted);
        return sorted;
    }

    private bool SeparatePrefixes(SeparationContext context, int arc, int[] order)
    {
        var options = formulation.Levels[arc].Options;
        var work = 1L + (order.Length / 10);
        var allowed = new double[order.Length];
        for (var k = 0; k < options.Length; k++)
        {
            var ranks = context[options[k]] > 1e-9 ? formulation.Dimensioning.Ranks(order, k, ref work) : [];
            for (var length = 0; length < ranks.Length; length++)
            {
                allowed[length] += ranks[length] * context[options[k]];
            }
        }

        var flow = 0.0;
        var bestLength = 0;
        var bestViolation = Tune.Num("MINV", 1e-3);
        for (var length = 1; length <= order.Length; length++)
        {
            flow += flows[arc][order[length - 1]];
            if (flow - allowed[length - 1] > bestViolation - Tune.Num("LONG", 1e-9))
            {
                bestViolation = Math.Max(bestViolation, flow - allowed[length - 1]);
                bestLength = length;
            }
        }

        var found = bestLength > 0 && context.Add(formulation.RankRow(arc, order[..bestLength], ref work));
        context.Spend(work);
        return found;
    }
}
