namespace BranchCut.Optical.Tests;

public class WavelengthSearchExampleTests
{
    [Fact]
    public void A_plugin_calls_the_search_and_finds_the_optimum()
    {
        // Five paths of two hops around a pentagon conflict in an odd cycle, so two wavelengths light four.
        var ring = RandomNetworks.Ring(new Random(0), 5, 0);
        Route[] routes = [.. Enumerable.Range(0, 5).Select(link => new Route([2 * link, 2 * ((link + 1) % 5)]))];
        var model = new Model("pentagon");
        var isLit = Array.ConvertAll(routes, _ => new[] { model.AddBinary(), model.AddBinary() });
        for (var k = 0; k < 5; k++)
        {
            model.Add(isLit[k].Sum() <= 1);
            model.Add(isLit[k][0] + isLit[(k + 1) % 5][0] <= 1);
            model.Add(isLit[k][1] + isLit[(k + 1) % 5][1] <= 1);
        }

        model.Maximize(isLit.Sum(own => own.Sum()));
        var solver = new Solver(model);
        solver.Heuristics.Add("lighter", () => new Lighter(ring, routes, isLit));
        var result = solver.Solve(new SolverOptions { Threads = 1, Heuristics = ["lighter"] });

        Assert.Equal(4, result.Objective);
        Assert.True(result.Statistics.Plugins.Single(plugin => plugin.Name == "lighter").Incumbents > 0);
    }

    internal sealed class Lighter(Network network, Route[] routes, Variable[][] isLit) : IHeuristic
    {
        public HeuristicSchedule Schedule { get; } = new() { NeedsLp = false };

        public void Run(HeuristicContext context)
        {
            int[] fibers = [.. network.Links.Select(_ => 1)];
            var lightpaths = Array.ConvertAll(routes, route => new Lightpath(route) { Choices = [] });
            var search = new WavelengthSearch(network, isLit[0].Length, fibers, lightpaths, context.Random.Next());
            search.Run(context.Budget, mayWait: routes.Length - 1 - (int)(context.Incumbent?.Objective ?? 0));
            context.Spend(search.Work);

            var values = new double[context.Variables.Count];
            foreach (var (k, lightpath) in search.ToLightpaths().Index())
            {
                if (lightpath.Wavelength is { } wavelength)
                {
                    values[isLit[k][wavelength].Index] = 1;
                }
            }

            context.Submit(values);
        }
    }
}
