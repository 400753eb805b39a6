using BranchCut.Experiments.Campaigns;

namespace BranchCut.Experiments.Splitting;

/// <summary>How one tree is searched by many processes.</summary>
/// <param name="Folder">Where the processes meet. All of them must see it.</param>
/// <param name="Parts">The tasks of a round.</param>
/// <param name="Command">The arguments of <c>branchcut</c> that pose the problem, without limits, seed or outputs.</param>
/// <param name="Limits">What one task may use.</param>
/// <param name="Seed">The seed of every process, since a sample is drawn with it.</param>
internal sealed record SplitPlan(string Folder, int Parts, IReadOnlyList<string> Command, RunLimits Limits, int Seed)
{
    // With several nodes in a part, the easy and the hard ones even out.
    private const int NodesPerPart = 8;

    // About what it costs to start a round.
    private const double Patience = 5;

    /// <summary>Whether to split now. The longer one process has searched alone, the fewer open nodes will do.</summary>
    public bool IsGrown(SearchProgress search) => search.OpenNodes >= NodesPerPart * Parts
        || (search.OpenNodes >= Parts && search.Seconds >= Patience)
        || (search.OpenNodes >= 2 && search.Seconds >= Limits.Seconds);
}

/// <summary>What a split search needs of the command that runs it.</summary>
internal interface ISplitHost
{
    /// <summary>Solves in this process, until the tree can be split or the run is over. That gives the command's result.</summary>
    /// <param name="resume">The checkpoint to go on from, or null to begin.</param>
    /// <param name="checkpoint">Where to save.</param>
    void Lead(string? resume, string checkpoint);

    /// <summary>Makes a checkpoint the command's result, without searching. It refuses one of another problem.</summary>
    void Review(string checkpoint);

    /// <summary>Makes a round's runs. False if the command is to end now, whether or not they go on.</summary>
    bool Make(Campaign campaign, CampaignFolder folder);

    void Note(string line);
}
