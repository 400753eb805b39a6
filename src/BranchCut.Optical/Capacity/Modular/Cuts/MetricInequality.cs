namespace BranchCut.Optical;

/// <summary>
/// Σ over links of weight · capacity ≥ need. For any lengths of the arcs it holds with the need Σ size · distance over the commodities
/// (Onaga and Kakusho, 1971). A cutset is the case in which the arcs of one cut have the length 1.
/// </summary>
internal sealed record MetricInequality(int[] Links, double[] Weights, double Need)
{
    private const int MostDivisors = 8;

    /// <summary>The inequality for these lengths, by lane.</summary>
    public static MetricInequality Of(Plant plant, double[] lengths, Distances distances)
    {
        double[] weights = [.. lengths.Chunk(plant.LanesPerLink).Select(lanes => lanes.Sum())];
        int[] links = [.. Enumerable.Range(0, weights.Length).Where(link => weights[link] > 0)];
        return new MetricInequality(links, Array.ConvertAll(links, link => weights[link]), distances.Total(lengths));
    }

    /// <summary>The same on the modules, less what is installed and what may be rounding in the need. Null if nothing is left.</summary>
    public ModuleCut? OnModules(Plant plant)
    {
        var need = Need * (1 - 1e-12);
        var indices = new List<int>();
        var coefficients = new List<double>();
        for (var k = 0; k < Links.Length; k++)
        {
            var link = plant.Links[Links[k]];
            need -= Weights[k] * link.Offer.Installed * (1 + 1e-9);
            for (var m = 0; m < link.Modules.Length; m++)
            {
                if (link.Uppers[m] > 0)
                {
                    indices.Add(link.First + m);
                    coefficients.Add(Weights[k] * link.Modules[m].Size);
                }
            }
        }

        // One module can do no more than meet the whole need.
        return need > 0 ? new ModuleCut([.. indices], [.. coefficients.Select(a => Math.Min(a, need))], need) : null;
    }

    /// <summary>It is rounded by each of its most frequent coefficients, which are the modules' sizes where the weights are 1.</summary>
    public ModuleCut[] Rounded(Plant plant)
    {
        if (OnModules(plant) is not { } cut)
        {
            return [];
        }

        var sizes = Links.Zip(Weights, (link, weight) => plant.Links[link].UsefulSizes.Select(size => weight * size))
            .SelectMany(own => own);
        var divisors = sizes.CountBy(size => size).OrderByDescending(size => size.Value).ThenBy(size => size.Key).Take(MostDivisors);
        return [.. divisors.Select(size => cut.Round(size.Key) ?? cut.Divided(size.Key))];
    }
}
