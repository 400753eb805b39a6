namespace BranchCut.Optical;

/// <summary>
/// SNDlib's network loading (Orlowski, Wessäly, Pióro and Tomaszewski, 2010): buy the cheapest modules that carry all demands.
/// <see cref="CapacitySolver"/> solves its <see cref="Capacity"/>, and <see cref="CapacityVerifier"/> checks a design.
/// </summary>
public sealed class LoadingProblem
{
    /// <summary>Reads a network as a model says.</summary>
    /// <exception cref="InputException">A value is out of range.</exception>
    public LoadingProblem(SndlibInstance file, LoadingModel model)
        : this(file, model, maxHops: null)
    {
    }

    /// <summary>The same, with a limit on the hops of every path, beside those that the file may set.</summary>
    /// <exception cref="InputException">A value is out of range.</exception>
    public LoadingProblem(SndlibInstance file, LoadingModel model, int? maxHops)
    {
        int? HopsOf(SndlibDemand demand) => new[] { maxHops, model.HasHopLimits ? demand.HopLimit : null }.Min();
        MaxHops = maxHops;
        File = file;
        Model = model;
        var sizes = file.Instance.Demands.Zip(file.Demands, (demand, terms) => demand with { Value = demand.Value * terms.RoutingUnit });
        Capacity = new CapacityProblem("loading", file.Instance.Network, [.. sizes], [.. file.Links.Select(OfferOf)], model.Sharing)
        {
            IsSinglePath = model.IsSinglePath,
            Limits = [.. file.Demands.Select(demand => new RouteLimits { MaxHops = HopsOf(demand) })],
        };
    }

    /// <summary>What the file says.</summary>
    public SndlibInstance File { get; }

    /// <summary>How it is read.</summary>
    public LoadingModel Model { get; }

    /// <summary>The limit on the hops of every path, if there is one.</summary>
    public int? MaxHops { get; }

    /// <summary>The problem. A demand's value there is its size: the file's value times its routing unit.</summary>
    public CapacityProblem Capacity { get; }

    /// <summary>What the file says and the model leaves unused.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            if (!Model.HasFixedCharge && File.Links.Any(link => link.SetupCost > 0))
            {
                yield return "ignored the links' set-up costs, since the model's fourth letter is N";
            }

            if (File.Demands.Any(demand => demand.AdmissiblePaths.Count > 0))
            {
                yield return "ignored the admissible paths, since the model's sixth letter is A";
            }

            if (!Model.HasHopLimits && File.Demands.Any(demand => demand.HopLimit is not null))
            {
                yield return "ignored the hop limits, since the model's seventh letter is N";
            }
        }
    }

    private LinkOffer OfferOf(SndlibLink link) => new(link.Modules)
    {
        IsOneOfList = Model.IsExplicit,
        Installed = link.InstalledCapacity,
        InstalledCost = link.InstalledCost,
        SetupCost = Model.HasFixedCharge ? link.SetupCost : 0,
        RoutingCost = link.RoutingCost,
    };
}
