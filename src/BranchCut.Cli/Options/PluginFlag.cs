using System.Reflection;

namespace BranchCut.Cli;

/// <summary>The option <c>--plugin</c>. A plug-in is the user's own code, and runs with the user's rights.</summary>
internal sealed class PluginFlag : Option<string[]>
{
    public PluginFlag()
        : base("--plugin")
    {
        HelpName = "FILE.dll";
        Description = "Loads plug-ins from a .NET library. It may be repeated.";
    }

    /// <summary>What adds the plug-ins of all the libraries to a solver, or null if none is named.</summary>
    public Action<Solver>? Load(ParseResult parsed)
    {
        Action<Solver>? configure = null;
        foreach (var path in parsed.GetValue(this) ?? [])
        {
            foreach (var module in Guarded(path, "it could not be loaded", () => ModulesIn(path)))
            {
                configure += solver => Guarded(path, $"\"{module.GetType().Name}\" failed", () =>
                {
                    module.AddTo(solver);
                    return solver;
                });
            }
        }

        return configure;
    }

    /// <summary>The names of the libraries, for the result file.</summary>
    public List<string> Names(ParseResult parsed) =>
        [.. (parsed.GetValue(this) ?? []).Select(path => Assembly.LoadFrom(path).GetName().Name ?? Path.GetFileName(path))];

    // LoadFrom finds the library's own dependencies beside it, and keeps to the engine that is loaded already.
    private static List<IPluginModule> ModulesIn(string path)
    {
        var types = File.Exists(path) ? Assembly.LoadFrom(path).GetExportedTypes() : throw new InputException(path, "no such file");
        List<IPluginModule> modules =
        [
            .. types.Where(type => type.IsAssignableTo(typeof(IPluginModule)) && !type.IsAbstract)
                .Select(type => (IPluginModule)Activator.CreateInstance(type)!),
        ];
        return modules.Count > 0
            ? modules
            : throw new InputException(path, $"it has no public class that implements {nameof(IPluginModule)}");
    }

    private static T Guarded<T>(string path, string what, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception exception) when (exception is not InputException)
        {
            throw new InputException(path, $"{what}: {(exception.InnerException ?? exception).Message.Trim()}");
        }
    }
}
