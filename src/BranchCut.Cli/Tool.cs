namespace BranchCut.Cli;

/// <summary>The command tree, and the one place where failures become messages and exit codes.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            var definitions = PluginLibrary.ProblemsOf(PluginFlag.PathsIn(args).Select(PluginLibrary.Load));
            var parsed = Parse(Build(definitions, terminal), args);
            if (Complaint(parsed) is { } cause)
            {
                throw new InputException($"{cause}; --help lists the choices");
            }

            NamedFiles.RequireDistinctOutputs(parsed);
            using var guard = new InputGuard(NamedFiles.Inputs(parsed));
            return parsed.Invoke(
                new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception exception) when (exception is InputException or SolverInputException)
        {
            terminal.Note($"error: {exception.Message}");
            return ExitCode.BadInput;
        }
        catch (Exception exception)
        {
            terminal.Note($"internal failure: {exception.Message}");
            if (Environment.GetEnvironmentVariable("BRANCHCUT_TRACE") is [_, ..])
            {
                terminal.Error.WriteLine(exception);
            }

            return ExitCode.InternalFailure;
        }
    }

    public static ParseResult Parse(Command root, string[] args) =>
        root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });

    /// <summary>What is wrong with a command line, or null.</summary>
    public static string? Complaint(ParseResult parsed) =>
        parsed.Errors is not [var error, ..] ? null
        : parsed.UnmatchedTokens is [var token, ..] ? $"unknown command, option or argument \"{token}\""
        : error.Message.TrimEnd('.');

    public static RootCommand Build(IReadOnlyList<ProblemDefinition> definitions, Terminal terminal)
    {
        var known = new ProblemRegistry(definitions);
        ProblemCommand[] problems =
        [
            new ChanceCommand(),
            new RobustCommand(),
            new ProtectCommand(),
            new RwaCommand(),
            new ConflictCommand(),
            new LoadingCommand(),
            new MipCommand(),
            .. definitions.Select(definition => new DefinedCommand(definition)),
        ];
        return new RootCommand("Branch-and-cut for optical network design.")
        {
            SolveCommand.Create(problems, terminal),
            EvaluateCommand.Create(problems, terminal),
            VerifyCommand.Create(known, terminal),
            ValidateCommand.Create(terminal),
            SampleSizeCommand.Create(terminal),
            TrafficCommand.Create(terminal),
            AnalyzeCommand.Create(terminal),
            ExportCommand.Create(problems, terminal),
            ReproduceCommand.Create(terminal),
            BenchCommand.Create(terminal),
            TaskCommand.Create(terminal),
            ReportCommand.Create(known, terminal),
            InfoCommand.Create(terminal),
            ListCommand.Create(problems, terminal),
        };
    }
}

internal static class ExitCode
{
    public const int Success = 0;
    public const int NoDesign = 1;
    public const int BadInput = 2;
    public const int InternalFailure = 3;
}
