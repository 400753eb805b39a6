namespace BranchCut.Networks;

/// <summary>Where a node lies, on the globe or in a drawing.</summary>
/// <param name="X">Degrees east, or the drawing's horizontal coordinate.</param>
/// <param name="Y">Degrees north, or the drawing's vertical coordinate.</param>
/// <param name="IsGeographic">Whether the coordinates are degrees. A drawing's say nothing about distances.</param>
public sealed record Position(double X, double Y, bool IsGeographic)
{
    private const double EarthRadius = 6371;

    /// <summary>The great-circle distance in km, by the haversine formula.</summary>
    internal double DistanceTo(Position other)
    {
        var north = double.SinPi((other.Y - Y) / 360);
        var east = double.SinPi((other.X - X) / 360);
        var haversine = (north * north) + (double.CosPi(Y / 180) * double.CosPi(other.Y / 180) * east * east);
        return 2 * EarthRadius * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }
}
