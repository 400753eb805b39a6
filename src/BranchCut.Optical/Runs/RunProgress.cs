namespace BranchCut.Optical;

/// <summary>
/// The bounds of a run over time, and the user's observers in the stages that have no search of the whole problem. They hear of
/// the run's design and bound there, and never of the incumbent of a relaxation.
/// </summary>
internal sealed class RunProgress
{
    private readonly List<SearchProgress> history = [];
    private Func<List<ISearchObserver>>? createObservers;
    private List<ISearchObserver>? observers;

    public IReadOnlyList<SearchProgress> History => history;

    /// <summary>Takes the observers of the first solver that the user has configured. They are made when there is news.</summary>
    public void AdoptObservers(Solver solver)
    {
        List<string> names = [.. solver.Observers.Defaults];
        createObservers ??= () => names.ConvertAll(solver.Observers.Create);
    }

    public void Report(SearchEventKind kind, SearchProgress progress, string? finder)
    {
        if (kind != SearchEventKind.Node)
        {
            history.Add(progress);
        }

        observers ??= createObservers?.Invoke();
        observers?.ForEach(observer => observer.Observe(new SearchEvent(kind, progress, null, finder)));
    }

    /// <summary>Adds the history of a search whose observers were told by the engine.</summary>
    /// <param name="search">Its points.</param>
    /// <param name="before">The state of the run when it began.</param>
    public void Append(IEnumerable<SearchProgress> search, SearchProgress before)
    {
        foreach (var point in search)
        {
            double?[] bounds = [before.Bound, point.Bound];
            double?[] objectives = [before.Objective, point.Objective];
            history.Add(new SearchProgress(
                before.Seconds + point.Seconds, before.Nodes + point.Nodes, point.OpenNodes, bounds.Max(), objectives.Min()));
        }
    }
}
