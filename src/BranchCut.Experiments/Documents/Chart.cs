namespace BranchCut.Experiments.Documents;

/// <summary>A plot.</summary>
/// <param name="Name">Its file's name, such as "figure-2".</param>
/// <param name="Title">Its caption.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Series">What is plotted.</param>
internal sealed record Chart(string Name, string Title, Axis X, Axis Y, IReadOnlyList<Series> Series) : Block
{
    /// <summary>Sentences under the plot.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether the bars of a category stand end to end, as parts of a whole. No part may be negative.</summary>
    public bool IsStacked { get; init; }
}

/// <summary>An axis, whose title names its unit.</summary>
internal sealed record Axis(string Title)
{
    public bool IsLogarithmic { get; init; }

    public double? Minimum { get; init; }

    public double? Maximum { get; init; }

    /// <summary>The names of the values 0, 1, 2 and so on, if the axis shows kinds and not amounts.</summary>
    public IReadOnlyList<string>? Categories { get; init; }
}

/// <summary>Points that belong together, and their name in the legend.</summary>
internal sealed record Series(string Name, IReadOnlyList<Point> Points, Mark Mark = Mark.Line);

/// <summary>How a series is drawn.</summary>
internal enum Mark
{
    /// <summary>Markers, joined by straight lines.</summary>
    Line,

    /// <summary>Each value holds until the next point.</summary>
    Steps,

    /// <summary>Markers alone.</summary>
    Dots,

    /// <summary>Bars that grow from the axis with the categories, whichever that is. Those of several series stand side by side.</summary>
    Bars,
}
