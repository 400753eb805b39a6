using System.Reflection;
using System.Runtime.Loader;

namespace BranchCut.Cli;

/// <summary>A user's library, with its plug-in modules and its problems.</summary>
internal sealed class PluginLibrary
{
    private readonly string path;
    private readonly Type[] types;

    private PluginLibrary(string path, Func<string, Assembly> load)
    {
        this.path = path;
        var assembly = File.Exists(path) ? Loading(() => load(path)) : throw new InputException(path, "no such file");
        Name = assembly.GetName().Name ?? Path.GetFileName(path);
        types = Loading(assembly.GetExportedTypes);
        if (!Classes<IPluginModule>().Any() && !Classes<ProblemDefinition>().Any())
        {
            throw new InputException(
                path, $"it has no public class that implements {nameof(IPluginModule)} or extends {nameof(ProblemDefinition)}");
        }
    }

    public string Name { get; }

    /// <summary>What adds its modules' plug-ins to a solver, or null if it has no module.</summary>
    public Action<Solver>? Configure =>
        Create<IPluginModule>().Aggregate(default(Action<Solver>), (configure, module) => configure + (solver => Add(module, solver)));

    // LoadFrom finds the library's own dependencies beside it, and keeps to the engine that is loaded already.
    public static PluginLibrary Load(string path) => new(path, Assembly.LoadFrom);

    /// <summary>Loads it beside any other of the same name, as a campaign that compares two builds of a library needs.</summary>
    public static PluginLibrary LoadApart(string path) => new(path, LoadInOwnContext);

    /// <summary>The problems that the libraries define. A library that is named twice counts once.</summary>
    public static List<ProblemDefinition> ProblemsOf(IEnumerable<PluginLibrary> libraries) =>
        [.. libraries.DistinctBy(library => library.Name).SelectMany(library => library.Create<ProblemDefinition>())];

    private static Assembly LoadInOwnContext(string path)
    {
        var file = Path.GetFullPath(path);
        var context = new AssemblyLoadContext(file);
        context.Resolving += (_, name) =>
        {
            var beside = Path.Combine(Path.GetDirectoryName(file)!, $"{name.Name}.dll");
            return File.Exists(beside) ? context.LoadFromAssemblyPath(beside) : null;
        };
        return context.LoadFromAssemblyPath(file);
    }

    private IEnumerable<Type> Classes<T>() => types.Where(type => type.IsAssignableTo(typeof(T)) && !type.IsAbstract);

    private List<T> Create<T>() => Loading(() => Classes<T>().Select(type => (T)Activator.CreateInstance(type)!).ToList());

    private void Add(IPluginModule module, Solver solver) => Guarded($"\"{module.GetType().Name}\" failed", () =>
    {
        module.AddTo(solver);
        return solver;
    });

    private T Loading<T>(Func<T> action) => Guarded("it could not be loaded", action);

    private T Guarded<T>(string what, Func<T> action)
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
