using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Tests;

/// <summary>Names that would act as markup, commands or formulas if a writer passed them through.</summary>
internal static class Hostile
{
    public static readonly string[] Names =
    [
        "<script>console.error(1)</script>",
        "</svg><img src=missing.png>",
        "' onclick='x\" &amp; ]]>",
        @"\undefined{a}$&#%_^~\\",
        "[a](b.html) | *c* `d`",
        "=1+1",
        "@SUM(A1,A2)",
        "{0} Łódź 東京 😀",
    ];

    /// <summary>A page with the names in every place that takes a text.</summary>
    public static Page Page { get; } = new(Names[0], [.. Names.SelectMany(Blocks)]) { Subtitle = Names[3] };

    private static Block[] Blocks(string name) =>
    [
        new Heading(name),
        new Paragraph(name),
        new Facts([new Fact(name, name)]),
        new Sheet(name, name, [name, name], [[name, new Cell(name, Tone.Bad) { Link = name }]]) { Notes = [name] },
        new Chart(name, name, new Axis(name), new Axis(name) { Categories = [name] }, [new Series(name, [new(1, 0)], Mark.Bars)]),
    ];
}
