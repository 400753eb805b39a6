using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Papers;

/// <summary>What the papers' charts share.</summary>
internal static class Plot
{
    /// <summary>A point for each item that has a value.</summary>
    public static Series Of<T>(string name, IEnumerable<T> items, Func<T, double> x, Func<T, double?> y, Mark mark = Mark.Line) =>
        new(name, [.. items.Where(item => y(item) is not null).Select(item => new Point(x(item), y(item)!.Value))], mark);
}
