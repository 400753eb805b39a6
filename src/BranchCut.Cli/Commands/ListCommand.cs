namespace BranchCut.Cli;

internal static class ListCommand
{
    public static Command Create(IEnumerable<ProblemCommand> problems, Terminal terminal)
    {
        var command = new Command("list", "Lists the built-in networks, and every formulation and plug-in by name.");
        var plugins = new PluginFlag();
        command.Add(plugins);
        command.SetAction(parsed =>
        {
            var configure = plugins.Load(parsed);
            ListData(terminal);
            ListPlugins(problems, configure, terminal);
            return ExitCode.Success;
        });
        return command;
    }

    private static void ListData(Terminal terminal)
    {
        terminal.PrintTable(
        [
            ["network", "nodes", "links", "credit"],
            .. BuiltIns.Networks.Select(network => new[] { network.Name, $"{network.Nodes}", $"{network.Links}", network.Credit }),
        ]);
        terminal.Print();
        terminal.Print($"demands: {InstanceReader.AllPairs}, {string.Join(", ", BuiltIns.DemandSets)}");
        terminal.Print($"scenarios: {string.Join(", ", BuiltIns.ScenarioSets)}");
        terminal.Print();
    }

    private static void ListPlugins(IEnumerable<ProblemCommand> problems, Action<Solver>? configure, Terminal terminal)
    {
        var engine = new Solver(new Model());
        configure?.Invoke(engine);
        terminal.Print("Plug-ins of the engine, for every problem (* is the default of solve mip):");
        terminal.PrintTable([.. Choices(engine, null).Where(row => row[1] != "")]);
        terminal.Print();
        terminal.Print("Formulations, with their own plug-ins and their defaults (*):");
        foreach (var problem in problems)
        {
            foreach (var (method, name, solver) in problem.List())
            {
                configure?.Invoke(solver);
                terminal.Print($"  {problem.Name} {method}".TrimEnd() + $" --formulation {name}");
                terminal.PrintTable([.. Choices(solver, engine).Where(row => row[1] != "")]);
            }
        }
    }

    private static string[][] Choices(Solver solver, Solver? common) =>
    [
        ["      --branching", Marked(solver.BranchingRules, common?.BranchingRules, isOneOf: true)],
        ["      --node-selection", Marked(solver.NodeSelectors, common?.NodeSelectors, isOneOf: true)],
        ["      --separators", Marked(solver.Separators, common?.Separators, isOneOf: false)],
        ["      --heuristics", Marked(solver.Heuristics, common?.Heuristics, isOneOf: false)],
        ["      --relaxators", Marked(solver.Relaxators, common?.Relaxators, isOneOf: false)],
    ];

    /// <summary>The names with the defaults starred, leaving out what the common catalog has said already.</summary>
    private static string Marked<T>(PluginCatalog<T> catalog, PluginCatalog<T>? common, bool isOneOf)
        where T : class
    {
        bool IsDefault(PluginCatalog<T> of, string name) => isOneOf ? of.Defaults[^1] == name : of.Defaults.Contains(name);
        bool IsNews(string name) =>
            common?.Names.Contains(name) != true || (IsDefault(catalog, name) && !(isOneOf && IsDefault(common, name)));
        return string.Join(", ", catalog.Names.Where(IsNews).Select(name => IsDefault(catalog, name) ? name + "*" : name));
    }
}
