using BranchCut.Experiments.Documents;

namespace BranchCut.Experiments.Reports;

/// <summary>Where a network is too small: the bottleneck of a run without a design, and what each link's failure loses.</summary>
internal static class EvaluationViews
{
    private const string Safe = "#8fc7b0";
    private const string Short = "#b3200e";

    // From a small loss to the largest. They darken, so that their order survives gray print.
    private static readonly string[] Losses = ["#f2b134", "#e4701e", Short];

    /// <summary>The map of a result that has no design. It marks the bottleneck, which a table then lists.</summary>
    public static Block[] Bottleneck(Field file, Network network)
    {
        var map = new NetworkMap(network, null, "");
        if (file["bottleneck"] is not { IsMissing: false } bottleneck)
        {
            return [map];
        }

        var json = new DesignJson(network, []);
        var marked = bottleneck["links"].Select(link => Network.LinkOf(json.ReadArc(link))).ToHashSet();
        IReadOnlyList<Cell> Row(string source, string target, Field counts) =>
            [source, target, Amounts.Of(counts["needs"].OptionalNumber), Amounts.Of(counts["has"].Number)];
        var unit = bottleneck["unit"].Text;
        var rows = bottleneck["links"].Select(link => Row(link["source"].Text, link["target"].Text, link));
        return
        [
            map with
            {
                Colors = [.. network.Links.Select(link => marked.Contains(link.Index) ? Short : null)],
                ColorKey = "Red: the bottleneck.",
            },
            new Sheet(
                "bottleneck",
                "The bottleneck",
                ["Source", "Target", $"Needs ({unit})", $"Has ({unit})"],
                [.. rows, Row("Together", "", bottleneck)]),
        ];
    }

    /// <summary>The map and the table of link failures, if the file has any.</summary>
    public static Block[] Failures(Field file, Network network, ProblemTerms terms)
    {
        if (file["failures"].IsMissing)
        {
            return [];
        }

        var json = new DesignJson(network, []);
        var failures = file["failures"].Select(entry => Read(entry, json));
        return failures.Select(failure => failure.Link).SequenceEqual(network.Links.Select(link => link.Index))
            ? [Map(network, failures, terms), Table(network, failures, terms)]
            : throw file["failures"].Bad("expected one entry for each link, in their order");
    }

    private static LinkFailure Read(Field entry, DesignJson json)
    {
        try
        {
            return LinkFailure.Read(entry, json) is { Lost: >= 0 } failure ? failure : throw entry["lost"].Bad("it is negative");
        }
        catch (WrongDesignException exception)
        {
            throw entry.Bad(exception.Message);
        }
    }

    private static NetworkMap Map(Network network, List<LinkFailure> failures, ProblemTerms terms)
    {
        var worst = failures.Select(failure => failure.Lost).DefaultIfEmpty().Max();
        string Color(LinkFailure failure) => failure.Carries == true ? Safe
            : failure.Lost == 0 ? Losses[0]
            : Losses[(int)Math.Ceiling(Losses.Length * (failure.Lost / worst)) - 1];
        var lost = failures.Select(failure => Math.Round(failure.Lost, 2)).Select(amount => new LinkCapacity(amount, amount));
        return new NetworkMap(network, [.. lost], $"{terms.Traffic}s lost")
        {
            Name = "failure-map",
            Title = "What is lost when a link is cut",
            Colors = failures.ConvertAll(Color),
            ColorKey = "Darker red: more.",
        };
    }

    private static Sheet Table(Network network, List<LinkFailure> failures, ProblemTerms terms)
    {
        IReadOnlyList<Cell> Row(LinkFailure failure) =>
        [
            $"{network.NameOf(network.Links[failure.Link].Source)} – {network.NameOf(network.Links[failure.Link].Target)}",
            Amounts.Of(failure.Hit),
            Amounts.Of(failure.Lost) with { Tone = failure.Lost > 0 ? Tone.Bad : Tone.Plain },
            LinkFailure.Word(failure.Carries),
            failure.Cause ?? "",
        ];
        string[] headings = ["Link", $"Hit ({terms.Traffic}s)", $"Lost ({terms.Traffic}s)", "The rest carries all", "Why not"];
        return new Sheet("failures", "Link failures", headings, [.. failures.OrderByDescending(failure => failure.Lost).Select(Row)])
        {
            Notes =
            [
                "Hit is the traffic that was routed over the link. Lost is what the best rerouting that was found leaves out, so another "
                + "may lose less. A yes and a no are both proved by the run; the verifier does not repeat that.",
            ],
        };
    }
}
