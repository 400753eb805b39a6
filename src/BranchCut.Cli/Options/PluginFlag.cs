namespace BranchCut.Cli;

/// <summary>The option <c>--plugin</c>. A plug-in is the user's own code, and runs with the user's rights.</summary>
internal sealed class PluginFlag : Option<string[]>
{
    public PluginFlag()
        : base("--plugin")
    {
        HelpName = "FILE.dll";
        Description = "Loads plug-ins and problems from a .NET library. It may be repeated.";
    }

    /// <summary>The libraries that a command line names. They add commands, so they are sought before the line is understood.</summary>
    public static string[] PathsIn(string[] args)
    {
        var flag = new PluginFlag();
        var parsed = Tool.Parse(new Command("any") { flag }, args);
        return [.. parsed.GetResult(flag)?.Tokens.Select(token => token.Value) ?? []];
    }

    /// <summary>What adds the plug-ins of all the libraries to a solver, or null if there are none.</summary>
    public Action<Solver>? Load(ParseResult parsed) =>
        Libraries(parsed).Aggregate(default(Action<Solver>), (configure, library) => configure + library.Configure);

    /// <summary>The names of the libraries, for the result file.</summary>
    public List<string> Names(ParseResult parsed) => [.. Libraries(parsed).Select(library => library.Name)];

    private IEnumerable<PluginLibrary> Libraries(ParseResult parsed) => (parsed.GetValue(this) ?? []).Select(PluginLibrary.Load);
}
