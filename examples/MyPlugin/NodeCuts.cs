using BranchCut;
using BranchCut.Optical;

namespace MyPlugin;

/// <summary>A node at which lightpaths end needs a fiber on one of its links.</summary>
public sealed class NodeCuts(NetworkModel meaning) : ISeparator
{
    public void Separate(SeparationContext context)
    {
        foreach (var node in meaning.Demands.SelectMany(demand => new[] { demand.Source, demand.Target }).Distinct())
        {
            var links = meaning.Network.Links.Where(link => link.Source == node || link.Target == node);
            context.Add(links.Sum(link => meaning.FibersByLink[link.Index]) >= 1);
        }
    }
}

/// <summary>What <c>--plugin</c> looks for.</summary>
public sealed class MyPlugins : IPluginModule
{
    public void AddTo(Solver solver)
    {
        if (solver.Model.Meaning is NetworkModel { Problem: "conflict" } meaning)
        {
            solver.Separators.Add("node-cuts", () => new NodeCuts(meaning));
        }
    }
}
