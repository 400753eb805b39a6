namespace BranchCut.Optical;

/// <summary>
/// The <see cref="Model.Meaning"/> of every formulation here: its network, and its capacities by what they are. A list is empty
/// where the problem or the formulation has no such thing.
/// </summary>
/// <param name="Problem">The problem's name, as on the command line.</param>
/// <param name="Network">The network.</param>
/// <param name="Demands">The demands.</param>
public sealed record NetworkModel(string Problem, Network Network, IReadOnlyList<Demand> Demands)
{
    /// <summary>For <c>chance</c>: each arc's wavelengths.</summary>
    public IReadOnlyList<LinearExpression> WavelengthsByArc { get; init; } = [];

    /// <summary>For <c>robust</c> and <c>conflict</c>: each link's fibers.</summary>
    public IReadOnlyList<LinearExpression> FibersByLink { get; init; } = [];

    /// <summary>For <c>robust</c>: each link's channels.</summary>
    public IReadOnlyList<LinearExpression> ChannelsByLink { get; init; } = [];

    /// <summary>For <c>protect</c>: each arc's fibers.</summary>
    public IReadOnlyList<LinearExpression> FibersByArc { get; init; } = [];

    /// <summary>For <c>rwa</c>: each arc's lightpaths, in the integer models of the exact method.</summary>
    public IReadOnlyList<LinearExpression> LoadsByArc { get; init; } = [];

    /// <summary>For a <see cref="CapacityProblem"/>, such as <c>loading</c>: each link's capacity, with what is installed.</summary>
    public IReadOnlyList<LinearExpression> CapacityByLink { get; init; } = [];

    /// <summary>
    /// Set it to promise that the rows, cuts and costs that you add treat symmetric links alike and never ask for spare capacity.
    /// The solver then keeps the reductions that rest on this, which it otherwise turns off.
    /// </summary>
    public bool KeepsReductions { get; set; }
}
