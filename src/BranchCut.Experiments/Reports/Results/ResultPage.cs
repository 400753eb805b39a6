using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>The page of one result file. A design that the verifier rejects is shown too, as far as it can be drawn.</summary>
internal static class ResultPage
{
    private const int MostFaults = 5;
    private const int MostVariables = 2000;

    /// <exception cref="InputException">The file cannot be read, or is no result file.</exception>
    public static Page Of(string path)
    {
        try
        {
            return ResultReader.Read(path, file => Of(file, file["design"].IsMissing ? null : ResultVerifier.Verify(path)));
        }
        catch (Exception exception) when (exception is InputException or SolverInputException
            && !exception.Message.StartsWith(path, StringComparison.Ordinal))
        {
            // A problem that refuses its instance does not know which file that came from.
            throw new InputException(path, exception.Message);
        }
    }

    private static Page Of(Field file, Verdict? verdict)
    {
        var terms = ProblemTerms.Of(file);
        var instance = file["problem"].Text == "mip" ? null : InstanceJson.Read(file["instance"]);
        var notes = file["notes"].IsMissing ? [] : file["notes"].Select(note => new Paragraph(note.Text, Tone.Muted));
        Block[] blocks =
        [
            Headline(file, terms),
            Judge(file, verdict),
            .. file["failure"].IsMissing ? [] : new[] { new Paragraph($"The run failed: {file["failure"].Text}", Tone.Bad) },
            .. notes,
            .. instance is null ? Variables(file["design"]) : Design(file, instance, terms),
            .. SearchViews.Of(file, terms),
        ];
        string[] sizes = instance is null
            ? []
            : [$"{instance.Network.Nodes.Count} nodes, {instance.Network.Links.Count} links, {instance.Demands.Count} demands"];
        var name = file["instance"]["name"] is { IsMissing: false, Text: [_, ..] text } ? $": {text}" : "";
        return new Page(terms.Title + name, blocks) { Subtitle = string.Join(" · ", [.. sizes, .. terms.Parameters]) };
    }

    private static Facts Headline(Field file, ProblemTerms terms)
    {
        var status = file["status"].Text;
        var equipment = file["equipment"];
        Fact Count(string label, Field field) => new(label, Amounts.Of(field.OptionalNumber).Text);
        Fact[] facts =
        [
            new("Status", status, status switch { "optimal" => Tone.Good, "feasible" => Tone.Plain, _ => Tone.Bad }),
            Count(terms.WithUnit("Objective"), file["objective"]),
            Count("Bound", file["bound"]),
            new("Gap", Cell.Percent(file["gap"].OptionalNumber, 2).Text),
            .. file["repaired"].IsMissing ? [] : new[] { Count("Repaired to meet alpha", file["repaired"]["objective"]) },
            .. file["problem"].Text == "conflict" ? new[] { Count("Lightpaths blocked", file["blocked"]) } : [],
            .. file["blocked"].IsMissing || terms.Unit == "wavelengths" ? [] : new[] { Count("Wavelengths used", file["wavelengthsUsed"]) },
            .. equipment.IsMissing ? [] : new[] { Count("Regenerators", equipment["regenerators"]["count"]) },
            Count("Search nodes", file["nodes"]),
            new("Time", $"{Cell.Of(file["seconds"].Number, 2).Text} s"),
        ];
        return new Facts([.. facts.Where(fact => fact.Value.Length > 0)]);
    }

    private static Paragraph Judge(Field file, Verdict? verdict)
    {
        var status = file["status"].Text;
        var stop = status is "feasible" or "unknown" && file["stopReason"] is { IsMissing: false } reason && reason.Text.EndsWith("-limit", StringComparison.Ordinal)
            ? $" The run stopped at its {reason.Text.Replace('-', ' ')}."
            : "";
        return verdict switch
        {
            null => new($"There is no design{(status == "unknown" ? "" : $": the problem is {status}")}.{stop}", Tone.Bad),
            { IsValid: true } => new(
                $"The verifier accepts the design: it is feasible, and its objective is {Amounts.Of(verdict.Objective).Text}.{stop}", Tone.Good),
            { Faults: var faults } => new(
                $"The verifier rejects the design. {string.Join(' ', faults.Take(MostFaults))}"
                + (faults.Count > MostFaults ? $" There are {faults.Count} faults in all." : ""),
                Tone.Bad),
        };
    }

    private static Block[] Design(Field file, Instance instance, ProblemTerms terms)
    {
        if (file["design"].IsMissing)
        {
            return [new NetworkMap(instance.Network, null, "")];
        }

        try
        {
            var design = new StoredDesign(file, instance, terms);
            var links = new LinkViews(file, design);
            var wavelengths = file["instance"]["wavelengths"] is { IsMissing: false } given ? given.Integer : (int?)null;
            Block[] spectrum = design.Routes.Any(route => route.Wavelength is not null) ? [new SpectrumGrid(design, wavelengths)] : [];
            return [DemandViews.Map(design), links.Chart(), .. spectrum, links.Table(), DemandViews.Table(design)];
        }
        catch (WrongDesignException exception)
        {
            return [new Paragraph($"The design cannot be drawn. {exception.Message}", Tone.Bad), new NetworkMap(instance.Network, null, "")];
        }
    }

    private static Block[] Variables(Field design)
    {
        if (design.IsMissing)
        {
            return [];
        }

        var rows = design["variables"].Select<IReadOnlyList<Cell>>(entry => [entry["name"].Text, Amounts.Of(entry["value"].Number)]);
        return
        [
            new Sheet("variables", "The variables that are not zero", ["Variable", "Value"], [.. rows.Take(MostVariables)])
            {
                Notes = rows.Count > MostVariables ? [$"The first {MostVariables} of {rows.Count}. The result file has them all."] : [],
            },
        ];
    }
}
