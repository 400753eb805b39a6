namespace BranchCut.Optical;

/// <summary>
/// The paper's cost of under-provisioning, (36) and (39): four pieces, each a quarter of the largest demand R of all scenarios wide,
/// with the slopes R/4, 3R/4, 5R/4 and 7R/4. It is the square of the shortfall at the pieces' ends.
/// </summary>
internal sealed class ShortfallCost(IReadOnlyList<TrafficScenario> scenarios)
{
    /// <summary>The width of a piece, in DS3s. Models count shortfalls in pieces, and regret in squares of this.</summary>
    public double Piece { get; } = Math.Max(1e-9, scenarios.Max(scenario => scenario.Traffic.Max())) / 4;

    /// <summary>Adds the four variables of one shortfall.</summary>
    public static Shortfall AddTo(Model model)
    {
        var pieces = Enumerable.Range(0, 4).Select(_ => model.AddContinuous(null, 0, 1)).ToList();
        return new Shortfall(pieces.Sum(), pieces.Index().Sum(piece => ((2 * piece.Index) + 1) * piece.Item));
    }

    /// <summary>The regret of one shortfall in DS3s.</summary>
    public double Of(double shortfall) =>
        Piece * Piece * Enumerable.Range(0, 4).Sum(k => ((2 * k) + 1) * Math.Clamp((shortfall / Piece) - k, 0, 1));
}

internal sealed record Shortfall(LinearExpression Amount, LinearExpression Cost);
