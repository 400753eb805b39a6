using System.Diagnostics;

namespace BranchCut;

/// <summary>One thread's tally for one plug-in.</summary>
internal sealed class PluginCounters(string kind, string name)
{
    public string Kind { get; } = kind;

    public string Name { get; } = name;

    public long Calls { get; set; }

    public long Ticks { get; set; }

    public long Found { get; set; }

    public long Kept { get; set; }

    public long Incumbents { get; set; }
}

/// <summary>An instance of a plug-in, called so that its time is counted and its exceptions carry its name.</summary>
internal sealed class Plugin<T>(Func<T> create, PluginCounters counters)
    where T : class
{
    private T? instance;

    /// <summary>Made on first use, so that a constructor's exception is reported like any other.</summary>
    public T Instance => instance ??= create();

    public PluginCounters Counters { get; } = counters;

    public void Call<TArgument>(TArgument argument, Action<T, TArgument> action)
    {
        var start = Stopwatch.GetTimestamp();
        Counters.Calls++;
        Guard(argument, action);
        Counters.Ticks += Stopwatch.GetTimestamp() - start;
    }

    public void Guard<TArgument>(TArgument argument, Action<T, TArgument> action)
    {
        try
        {
            action(Instance, argument);
        }
        catch (Exception exception) when (exception is not SearchFailure)
        {
            throw new SearchFailure(
                StopReason.PluginFailure, $"The {Counters.Kind} \"{Counters.Name}\" failed: {exception.Message}", exception)
            {
                IsMisuse = exception is ChangedDuringSolveException,
            };
        }
    }
}
