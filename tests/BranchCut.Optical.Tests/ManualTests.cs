namespace BranchCut.Optical.Tests;

public class ManualTests
{
    [Fact]
    public void A_problem_is_solved_from_a_program()
    {
        var instance = InstanceReader.Read("ring7", demands: "all-pairs");
        var problem = new ChanceProblem(instance.Network, instance.Demands, alpha: 0.01m, load: 0.5m);
        var outcome = ChanceSolver.Solve(problem, new RunSettings { Options = new SolverOptions { Threads = 1 } });

        Runs.AssertOptimal(78, outcome);
    }

    [Fact]
    public void A_new_problem_needs_a_model_and_a_verifier()
    {
        var network = InstanceReader.Read("nsfnet").Network;

        // Converters at the fewest nodes, such that every link has one at an end.
        var model = new Model("converters");
        var hasConverter = network.Nodes.Select(node => model.AddBinary(node.Name)).ToList();
        foreach (var link in network.Links)
        {
            model.Add(hasConverter[link.Source] + hasConverter[link.Target] >= 1);
        }

        model.Minimize(hasConverter.Sum());
        var result = new Solver(model).Solve();
        var design = network.Nodes.Where(node => result.Solution![hasConverter[node.Index]] == 1).Select(node => node.Index).ToHashSet();
        var isValid = network.Links.All(link => design.Contains(link.Source) || design.Contains(link.Target));

        Assert.True(isValid);
        Assert.Equal(Runs.PeerOptimum(model)!.Value, design.Count, 1e-6);
    }
}
