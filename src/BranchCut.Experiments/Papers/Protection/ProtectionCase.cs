namespace BranchCut.Experiments.Papers;

/// <summary>An instance of the protection paper.</summary>
/// <param name="Subject">The network and its requests.</param>
/// <param name="Wavelengths">Those of a fiber.</param>
/// <param name="Conversion">"full", the paper's VWP, or "none", its WP.</param>
/// <param name="Factor">What the requests are multiplied by, the paper's gamma.</param>
internal sealed record ProtectionCase(Subject Subject, int Wavelengths, string Conversion = "full", int Factor = 1)
{
    public string Name => $"{Subject.Name}-w{Wavelengths}-{Conversion}-x{Factor}";

    /// <summary>The fibers that the paper reports, which it finds the same with and without conversion.</summary>
    public double? PapersFibers => Factor == 1 ? Published.Find("protect-fibers", Subject.Name, Wavelengths)?.Number("fibers") : null;

    public string[] Arguments(Study study)
    {
        var scaled = Subject.Instance.Demands.Select(demand => demand with { Value = Factor * demand.Value });
        string[] instance = Factor == 1
            ? Subject.Arguments
            : [Subject.Network, "--demands", study.AddDemands($"{Subject.Name}-x{Factor}.csv", Subject.Instance.Network, scaled)];
        return ["protect", .. instance, "--wavelengths", Study.Text(Wavelengths), "--conversion", Conversion];
    }
}
