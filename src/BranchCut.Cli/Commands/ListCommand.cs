namespace BranchCut.Cli;

internal static class ListCommand
{
    public static Command Create(IEnumerable<ProblemCommand> problems, Terminal terminal)
    {
        var command = new Command("list", "Lists the built-in networks, and every formulation and plug-in by name.");
        command.SetAction(_ =>
        {
            ListData(terminal);
            ListPlugins(problems, terminal);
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

    private static void ListPlugins(IEnumerable<ProblemCommand> problems, Terminal terminal)
    {
        var engine = new Solver(new Model());
        terminal.Print("Plug-ins of the engine, for every problem (* is the default of solve mip):");
        terminal.PrintTable(
        [
            ["  --branching", Marked(engine.BranchingRules)],
            ["  --node-selection", Marked(engine.NodeSelectors)],
            ["  --separators", Marked(engine.Separators)],
            ["  --heuristics", Marked(engine.Heuristics)],
        ]);
        terminal.Print();
        terminal.Print("Formulations, each method's default first, with their own plug-ins and their defaults (*):");
        List<string[]> rows = [["  problem", "--formulation", "--separators", "--heuristics"]];
        foreach (var problem in problems)
        {
            foreach (var (method, name, solver) in problem.List())
            {
                rows.Add([$"  {problem.Name} {method}", name, Marked(solver.Separators, engine.Separators), Marked(
                    solver.Heuristics, engine.Heuristics)]);
            }
        }

        terminal.PrintTable(rows);
    }

    private static string Marked<T>(PluginCatalog<T> catalog, PluginCatalog<T>? common = null)
        where T : class => string.Join(", ", catalog.Names
            .Where(name => catalog.Defaults.Contains(name) || common?.Names.Contains(name) != true)
            .Select(name => catalog.Defaults.Contains(name) ? name + "*" : name));
}
