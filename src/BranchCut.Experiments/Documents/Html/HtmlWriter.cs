using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using static BranchCut.Experiments.Documents.PlainText;

namespace BranchCut.Experiments.Documents;

/// <summary>A page as one HTML file. Its policy lets the browser load nothing, and run no script but the page's own.</summary>
internal static class HtmlWriter
{
    private const int LongPage = 8;

    public static string Write(Page page)
    {
        var scripts = page.Blocks.OfType<Drawing>().Select(drawing => drawing.Script).OfType<string>().Prepend("sorting.js");
        var script = string.Concat(scripts.Distinct().Select(Resource));
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        var policy = $"default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-{hash}'";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <link rel="icon" href="data:,">
            <title>{Markup(page.Title)}</title>
            <style>{Resource("page.css")}</style>
            </head>
            <body>
            <header><h1>{Markup(page.Title)}</h1><p>{Markup(page.Subtitle ?? "")}</p></header>
            {Contents(page)}
            <main>
            {string.Join('\n', page.Blocks.Select(Write))}
            </main>
            <script>{script}</script>
            </body>
            </html>

            """;
    }

    private static string Write(Block block, int index) => block switch
    {
        Heading heading => $"<h2 id='part-{index}'>{Markup(heading.Text)}</h2>",
        Paragraph paragraph => $"<p{Classes(ClassOf(paragraph.Tone))}>{Markup(paragraph.Text)}</p>",
        Facts facts => $"<dl class='facts'>{string.Concat(facts.Items.Select(Write))}</dl>",
        Sheet sheet => Figure(index, sheet.Title, Table(sheet), sheet.Notes),
        Chart chart => Figure(index, chart.Title, ChartSvg.Write(chart), chart.Notes, "plot"),
        Drawing drawing => Figure(index, drawing.Title, drawing.ToHtml(), drawing.Notes, drawing.IsPlot ? "plot" : ""),
        _ => throw new ArgumentException($"There is no HTML for a {block.GetType().Name}.", nameof(block)),
    };

    private static string Write(Fact fact) =>
        $"<div{Classes(ClassOf(fact.Tone))}><dt>{Markup(fact.Label)}</dt><dd>{Markup(fact.Value)}</dd></div>";

    // A page without sections lists its tables and figures instead.
    private static string Contents(Page page)
    {
        var hasSections = page.Blocks.OfType<Heading>().Count() > 2;
        string? TitleOf(Block block) => block switch
        {
            Heading heading when hasSections => heading.Text,
            _ when hasSections => null,
            Sheet sheet => sheet.Title,
            Chart chart => chart.Title,
            Drawing drawing => drawing.Title,
            _ => null,
        };
        var links = page.Blocks.Select((block, index) => TitleOf(block) is { } title ? $"<a href='#part-{index}'>{Markup(title)}</a>" : "");
        return page.Blocks.Count < LongPage ? "" : $"<nav aria-label='Contents'>{string.Concat(links)}</nav>";
    }

    private static string Figure(int index, string title, string body, IReadOnlyList<string> notes, string kind = "") =>
        $"<figure id='part-{index}'{Classes(kind)}><figcaption>{Markup(title)}</figcaption>\n{body}"
        + $"{string.Concat(notes.Select(note => $"<p class='note'>{Markup(note)}</p>"))}</figure>";

    private static string Table(Sheet sheet)
    {
        var alignments = sheet.Headings.Select((_, column) => sheet.IsNumeric(column) ? "number" : "").ToList();
        var headings = sheet.Headings.Select((heading, column) =>
            $"<th scope='col'{Classes(alignments[column])}><button type='button'>{Markup(heading)}</button></th>");
        var rows = sheet.Rows.Select(row => $"<tr>{string.Concat(row.Select((cell, column) => Field(cell, alignments[column])))}</tr>\n");
        return $"<div class='scroll'><table><thead><tr>{string.Concat(headings)}</tr></thead>\n"
            + $"<tbody>\n{string.Concat(rows)}</tbody></table></div>";
    }

    private static string Field(Cell cell, string alignment)
    {
        var value = cell.Value is { } number ? $" data-value='{number.ToString(CultureInfo.InvariantCulture)}'" : "";
        var text = cell.Link is { } link ? $"<a href='{Url(link)}'>{Markup(cell.Text)}</a>" : Markup(cell.Text);
        return $"<td{Classes(alignment, ClassOf(cell.Tone), cell.Text.Length > 32 ? "long" : "")}{value}>{text}</td>";
    }

    private static string ClassOf(Tone tone) => tone == Tone.Plain ? "" : OutcomeJson.Name(tone);

    private static string Classes(params string[] names) =>
        string.Join(' ', names.Where(name => name.Length > 0)) is [_, ..] list ? $" class='{list}'" : "";

    // A browser hashes the script with Unix line ends, whatever the checkout has.
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlWriter).Assembly.GetManifestResourceStream(name)!);
        return "\n" + reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
