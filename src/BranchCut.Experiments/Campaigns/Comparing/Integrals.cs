namespace BranchCut.Experiments.Campaigns;

/// <summary>The best design and bound of a run, from a moment on.</summary>
internal sealed record Moment(double Seconds, double? Objective, double? Bound);

/// <summary>Primal and dual integrals: how far a run was from the best design, and for how long.</summary>
internal static class Integrals
{
    /// <summary>The distance of a value from the reference: from 0 to 1, and 1 for no value or one of the other sign.</summary>
    public static double Distance(double? value, double reference) =>
        value is not { } known || known * reference < 0 ? 1
        : known == reference ? 0
        : Math.Abs(known - reference) / Math.Max(Math.Abs(known), Math.Abs(reference));

    /// <summary>The integral of the distance from 0 to the end, in seconds. Each value holds until the next.</summary>
    public static double Of(IEnumerable<Moment> history, Func<Moment, double?> value, double reference, double end)
    {
        var area = 0.0;
        var since = 0.0;
        var distance = 1.0;
        foreach (var moment in history.TakeWhile(moment => moment.Seconds < end))
        {
            area += distance * (moment.Seconds - since);
            since = moment.Seconds;
            distance = Distance(value(moment), reference);
        }

        return area + (distance * (end - since));
    }

    /// <summary>
    /// The history in a result file of ours, on the clock of the whole process: all the time outside the search counts as before it.
    /// </summary>
    public static List<Moment>? Read(Field file, double processSeconds)
    {
        if (file["statistics"].IsMissing || file["statistics"]["history"].IsMissing)
        {
            return null;
        }

        var delay = Math.Max(0, processSeconds - file["statistics"]["searchSeconds"].Number);
        var history = file["statistics"]["history"].Select(
            point => new Moment(delay + point["seconds"].Number, point["objective"].OptionalNumber, point["bound"].OptionalNumber));
        return [.. history, new Moment(processSeconds, file["objective"].OptionalNumber, file["bound"].OptionalNumber)];
    }
}
