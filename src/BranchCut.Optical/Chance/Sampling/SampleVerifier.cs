namespace BranchCut.Optical;

/// <summary>Checks a design against a sample, scenario by scenario. It shares no code with the solvers, not even their kernel.</summary>
public static class SampleVerifier
{
    /// <summary>Checks that every connection is routed, and that no arc overflows in more scenarios than gamma allows.</summary>
    public static Verdict Verify(SampleProblem sample, ChanceDesign design)
    {
        var faults = ChanceVerifier.FindShapeFaults(sample.Problem, design);
        if (faults.Count > 0)
        {
            return new Verdict(design.Cost, faults);
        }

        var scenarios = sample.Scenarios;
        foreach (var (arc, connections) in design.ConnectionsByArc().Index())
        {
            var loads = new int[scenarios.Count];
            foreach (var connection in connections)
            {
                for (var s = 0; s < loads.Length; s++)
                {
                    loads[s] += scenarios.Rows[connection][s];
                }
            }

            var overflows = loads.Count(load => load > design.Wavelengths[arc]);
            if (overflows > sample.Gamma * scenarios.Count)
            {
                faults.Add(
                    $"The arc from {sample.Problem.Network.Pair(arc)} overflows in {overflows} scenarios; {sample.AllowedOverflows} may.");
            }
        }

        return ChanceVerifier.WithTerms(sample.Problem, design, faults);
    }
}
