namespace BranchCut.Tests;

/// <summary>The most nodes of a graph of which no two are adjacent: the model that the manual's small plug-ins work on.</summary>
internal sealed class StableSet
{
    public StableSet(int nodes, Func<int, int, bool> areAdjacent)
    {
        AreAdjacent = areAdjacent;
        Taken = [.. Enumerable.Range(0, nodes).Select(node => Model.AddBinary($"taken({node})"))];
        foreach (var a in Enumerable.Range(0, nodes))
        {
            foreach (var b in Enumerable.Range(0, a).Where(b => areAdjacent(a, b)))
            {
                Model.Add(Taken[a] + Taken[b] <= 1);
            }
        }

        Model.Maximize(Taken.Sum());
    }

    public Model Model { get; } = new("stable-set");

    public Variable[] Taken { get; }

    public Func<int, int, bool> AreAdjacent { get; }
}

internal sealed class CliqueCuts(StableSet graph) : ISeparator
{
    public void Separate(SeparationContext context)
    {
        var fullestFirst = graph.Taken.OrderByDescending(node => context[node]).ToList();
        foreach (var first in fullestFirst)
        {
            List<Variable> clique = [first];
            foreach (var node in fullestFirst.Where(node => clique.All(other => graph.AreAdjacent(node.Index, other.Index))))
            {
                clique.Add(node);
            }

            context.Add(clique.Sum() <= 1);
        }
    }
}

internal sealed class BranchOnCount(StableSet graph) : IBranchingRule
{
    public IReadOnlyList<Branch>? Split(BranchingContext context)
    {
        var count = graph.Taken.Take(graph.Taken.Length / 2).Sum();
        var value = context.Value(count);
        return Math.Abs(value - Math.Round(value)) > 0.1 ? Branch.Around(count, value) : null;
    }
}

internal sealed class BreadthFirst : INodeSelector
{
    public int Compare(SearchNode a, SearchNode b) => a.Depth.CompareTo(b.Depth);
}

internal sealed class Greedy(StableSet graph) : IHeuristic
{
    public void Run(HeuristicContext context)
    {
        var values = new double[graph.Taken.Length];
        foreach (var node in graph.Taken.OrderByDescending(node => context[node]).Select(node => node.Index))
        {
            var isFree = Enumerable.Range(0, values.Length).All(other => values[other] == 0 || !graph.AreAdjacent(node, other));
            values[node] = isFree ? 1 : 0;
        }

        context.Spend(values.Length);
        context.Submit(values);
    }
}

internal sealed class IncumbentLog(TextWriter log) : ISearchObserver
{
    public void Observe(SearchEvent searchEvent)
    {
        if (searchEvent.Kind == SearchEventKind.Incumbent)
        {
            log.WriteLine($"{searchEvent.Progress.Objective} by {searchEvent.Finder}");
        }
    }
}
