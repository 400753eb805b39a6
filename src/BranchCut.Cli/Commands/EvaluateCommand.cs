using System.CommandLine.Parsing;

namespace BranchCut.Cli;

/// <summary>Solves a problem in which nothing can be bought, and says whether the network carries its traffic.</summary>
internal sealed class EvaluateCommand(Terminal terminal)
{
    private readonly Option<bool> failures = new("--failures") { Description = "Also cuts each link in turn, and lists what is lost." };

    /// <param name="all">Every problem of the tool. Those that take no links file are refused with their reason.</param>
    /// <param name="terminal">The terminal.</param>
    public static Command Create(IEnumerable<ProblemCommand> all, Terminal terminal)
    {
        var evaluate = new EvaluateCommand(terminal);
        var solve = new SolveCommand(terminal) { Conclude = evaluate.Conclude };
        var planning = new PlanningFlags(buysNothing: true);
        ProblemCommand[] problems =
        [
            new ChanceCommand { Planning = planning },
            new RobustCommand { Planning = planning },
            new ProtectCommand { Planning = planning },
            new ConflictCommand { Planning = planning },
        ];
        var parent = new Command("evaluate", "Says whether the installed capacity carries the traffic. It takes the options of solve.");
        Array.ForEach(problems, problem => parent.Add(solve.For(problem, evaluate.failures)));
        parent.Subcommands.Single(command => command.Name == "chance").Validators.Add(evaluate.ForbidFailuresOfSample);
        foreach (var problem in all.Where(problem => problem.WhyNoTerms is not null))
        {
            var refusal = new Command(problem.Name) { Hidden = true, TreatUnmatchedTokensAsErrors = false };
            refusal.SetAction(_ => Refuse(problem));
            parent.Add(refusal);
        }

        return parent;
    }

    private static int Refuse(ProblemCommand problem) =>
        throw new InputException($"evaluate has no meaning for \"{problem.Name}\": {problem.WhyNoTerms}");

    private static List<string[]> Table(Network network, List<LinkFailure> failures)
    {
        string[] Row(LinkFailure failure) =>
        [
            network.NameOf(network.Links[failure.Link].Source),
            network.NameOf(network.Links[failure.Link].Target),
            Figures.Value(Math.Round(failure.Hit, 2)),
            Figures.Value(Math.Round(failure.Lost, 2)),
            LinkFailure.Word(failure.Carries),
        ];
        return [["cut from", "to", "hit", "lost", "the rest carries all"], .. failures.Select(Row)];
    }

    private void ForbidFailuresOfSample(CommandResult chance)
    {
        if (chance.GetResult(failures) is { Implicit: false } && chance.GetResult("--method") is { Tokens: [{ Value: "saa" }] })
        {
            chance.AddError("\"--failures\" cannot go with --method \"saa\", since rerouting holds to alpha and not to a sample");
        }
    }

    private Summary Conclude(Summary summary, ParseResult parsed, SolveRequest request)
    {
        var outcome = summary.File.Outcome;
        bool? carries = outcome.Status == SolveStatus.Infeasible ? false
            : outcome.Objective is not null && summary.Failures is not { IsWhole: false } ? true
            : null;
        summary.File.Insert("carries", carries);
        var doubt = carries is null && outcome.Objective is not null ? ": the fibers suffice, but some lightpaths lack a wavelength" : "";
        summary = summary with { Answer = ["carries", LinkFailure.Word(carries) + doubt] };
        return parsed.GetValue(failures) ? WithFailures(summary, request) : summary;
    }

    private Summary WithFailures(Summary summary, SolveRequest request)
    {
        Summary Noted(string note) => summary with { InputNotes = [.. summary.InputNotes, note] };
        if (summary.File.Outcome.Objective is null)
        {
            return Noted("there is no table of failures, since there is no routing even with all links");
        }

        if (summary.File.Outcome.IsModelChanged)
        {
            return Noted("there is no table of failures, since rerouting cannot honor the rows that a plug-in adds");
        }

        var study = summary.Failures!;
        terminal.Note($"cutting each of {Wording.Count(study.Network.Links.Count, "link")}");
        var found = study.Run(request.Begin().Options, request.Cancellation);
        var json = new DesignJson(study.Network, []);
        summary.File.Insert("failures", found.ToJson(failure => failure.ToJson(json)));
        return summary with { Design = Table(study.Network, found) };
    }
}
