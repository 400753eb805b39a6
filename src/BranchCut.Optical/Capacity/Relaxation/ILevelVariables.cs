namespace BranchCut.Optical;

/// <summary>The variables of a model that say which level of capacity one arc has.</summary>
internal interface ILevelVariables
{
    /// <summary>The levels are numbered from 0 up to but not including this.</summary>
    int Count { get; }

    /// <summary>Lists the levels that a node allows, each with the least that it costs there.</summary>
    void ReadOpen(NodeContext context, OpenLevels open);

    /// <summary>Rules a level out. False if that closes the node.</summary>
    bool Exclude(RelaxationContext context, int level);

    /// <summary>Whether the engine can split on a mixture of the open levels without an LP.</summary>
    bool CanSplit(OpenLevels open, ReadOnlySpan<float> weights) => open.Count > 1;

    /// <summary>Writes the values that stand for a mixture of levels into a point.</summary>
    void Write(ReadOnlySpan<float> weights, Span<double> point);
}
