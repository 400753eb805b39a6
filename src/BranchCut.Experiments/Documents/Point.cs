namespace BranchCut.Experiments.Documents;

/// <summary>A pair of values in a chart, or a place or direction in a drawing.</summary>
internal readonly record struct Point(double X, double Y)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y);

    /// <summary>The direction at an angle, in radians.</summary>
    public static Point Toward(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    public double Length() => Math.Sqrt((X * X) + (Y * Y));

    public double Angle() => Math.Atan2(Y, X);

    public Point Turned(double angle) => Length() * Toward(Angle() + angle);
}
