namespace BranchCut.Optical;

/// <summary>Checks what every result file says of its design: the objective, the bound, the gap and the status.</summary>
internal sealed class HeadlineClaims(Field file, Claims claims, bool maximizes)
{
    private const double Rounding = 1e-9;

    // Rows hold only this closely, and so do the values that a search takes from them.
    private const double Accuracy = 1e-6;

    private const double DefaultGap = 1e-4;

    private readonly double objective = file["objective"].Number;
    private readonly double? bound = file["bound"].OptionalNumber;

    private int Sense => maximizes ? -1 : 1;

    private double Scale => 1 + Math.Abs(objective);

    /// <param name="cost">The design's cost, as its verifier computed it.</param>
    public void Check(double cost)
    {
        claims.Check(ClaimedCost(), cost, slack: Rounding);
        claims.Require(!Beats(objective, bound, Rounding), $"The file's bound, {bound}, is refuted by its own design.");
        CheckStatus();
        claims.Check(file["gap"], SearchProgress.GapBetween(objective, bound), slack: Rounding);
        CheckHistory();
    }

    // An objective that a plug-in has set cannot be recomputed without that plug-in, but the design's own cost can.
    private Field ClaimedCost() =>
        file["plugins"] is { IsMissing: false } plugins && !plugins["designCost"].IsMissing && plugins["changedModel"].Flag
            ? plugins["designCost"]
            : file["objective"];

    private bool Beats(double? value, double? other, double tolerance) => Sense * (other - value) > tolerance * Scale;

    private void CheckStatus()
    {
        var status = file["status"].Text;
        var gapLimit = (file["settings"].IsMissing ? null : file["settings"]["gap"].OptionalNumber) ?? DefaultGap;
        var isWithinGap = Sense * (objective - bound) <= (gapLimit * Math.Abs(objective)) + (Accuracy * Scale);
        var fits = status == "feasible" || (status == "optimal" && isWithinGap);
        claims.Require(fits, $"The file's status, {status}, does not fit its design and bound.");
    }

    // A run that has withdrawn its bound keeps the history that shows why.
    private void CheckHistory()
    {
        if (bound is null || file["statistics"].IsMissing || file["statistics"]["history"].IsMissing)
        {
            return;
        }

        foreach (var point in file["statistics"]["history"].Items)
        {
            var earlierBound = point["bound"].OptionalNumber;
            var earlierObjective = point["objective"].OptionalNumber;
            claims.Require(
                !Beats(objective, earlierBound, Accuracy), $"The bound of {point.Path}, {earlierBound}, is refuted by the file's design.");
            claims.Require(
                !Beats(earlierObjective, objective, Accuracy), $"The design of {point.Path}, {earlierObjective}, beats the file's best.");
        }
    }
}
