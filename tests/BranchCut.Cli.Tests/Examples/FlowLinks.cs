using BranchCut.Optical;

namespace BranchCut.Cli.Tests;

public sealed class FlowLinks : IPluginModule
{
    public void AddTo(Solver solver)
    {
        if (solver.Model.Meaning is NetworkModel { Posed: ChanceProblem problem, HasFlows: true } meaning)
        {
            solver.Separators.Add("flow-links", () => new Cuts(problem, meaning), isDefault: false);
        }
    }

    private sealed class Cuts(ChanceProblem problem, NetworkModel meaning) : ISeparator
    {
        public void Separate(SeparationContext context)
        {
            foreach (var (index, demand) in problem.Demands.Index().Where(demand => demand.Item.Value > 0))
            {
                double PerConnection(int count) => problem.Quantile(Enumerable.Repeat(demand.Load!.Value, count)) / (double)count;
                var rate = Enumerable.Range(1, (int)demand.Value).Min(PerConnection);
                for (var arc = 0; arc < problem.Network.ArcCount; arc++)
                {
                    context.Add(rate * meaning.Flow(index, arc) <= meaning.WavelengthsByArc[arc]);
                }
            }
        }
    }
}
