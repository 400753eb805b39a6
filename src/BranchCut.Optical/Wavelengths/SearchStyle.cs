namespace BranchCut.Optical;

/// <summary>
/// What a <see cref="WavelengthSearch"/> weighs against what. To insert a lightpath costs the prices of its arcs, a fee for each full
/// channel, and a toll for each lightpath that it ejects. All are in units of the toll that an average lightpath has for its length.
/// </summary>
internal sealed record SearchStyle
{
    /// <summary>For most cases: a detour is cheap enough to go around a crowd.</summary>
    public static SearchStyle Roomy { get; } = new();

    /// <summary>Where the bottlenecks must be filled to the last channel, so that a detour through one can never be made good.</summary>
    public static SearchStyle Tight { get; } = new()
    {
        RoutePrice = 25,
        Floor = 0.2,
        BaseToll = 0.025f,
        Fee = 0.125f,
        Gain = 0.0025f,
        Memory = 20,
    };

    /// <summary>Where not all can fit: all lightpaths are worth the same, and moves are accepted as in annealing.</summary>
    public static SearchStyle Selective { get; } = new()
    {
        RoutePrice = 2,
        Floor = 0.2,
        BaseToll = 6,
        LengthToll = -2,
        Fee = 0,
        Gain = 0,
        Temperature = 0.2f,
    };

    /// <summary>The price of an average route.</summary>
    public float RoutePrice { get; init; } = 5;

    /// <summary>The share of the prices that all arcs bear alike, since a long path is in the way of more others.</summary>
    public double Floor { get; init; } = 0.07;

    /// <summary>The toll that every lightpath has.</summary>
    public float BaseToll { get; init; } = 0.15f;

    /// <summary>The toll in proportion to its cheapest route. It leaves the short lightpaths waiting, which fit best.</summary>
    public float LengthToll { get; init; } = 1;

    /// <summary>The fee that every full channel has, which draws lightpaths into the gaps.</summary>
    public float Fee { get; init; } = 0.15f;

    /// <summary>What a move adds to its lightpath's toll, and to the fee of each channel that it had to clear, on average.</summary>
    public float Gain { get; init; } = 0.005f;

    /// <summary>The moves for each lightpath in which these gains fade by a quarter.</summary>
    public int Memory { get; init; } = 40;

    /// <summary>Null if the best move is made whatever it costs. Otherwise it must cost little more than <see cref="BaseToll"/>.</summary>
    public float? Temperature { get; init; }
}
