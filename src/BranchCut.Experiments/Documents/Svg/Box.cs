namespace BranchCut.Experiments.Documents;

/// <summary>An upright rectangle in a drawing, whose y grows downward.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Point Center => new(Left + (Width / 2), Top + (Height / 2));

    public static Box Around(Point center, double width, double height) =>
        new(center.X - (width / 2), center.Y - (height / 2), width, height);

    public static Box Enclosing(IReadOnlyCollection<Box> boxes)
    {
        var left = boxes.Min(box => box.Left);
        var top = boxes.Min(box => box.Top);
        return new Box(left, top, boxes.Max(box => box.Right) - left, boxes.Max(box => box.Bottom) - top);
    }

    public Box Grown(double margin) => Around(Center, Width + (2 * margin), Height + (2 * margin));

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Contains(Point point) => point.X >= Left && point.X <= Right && point.Y >= Top && point.Y <= Bottom;
}
