namespace BranchCut.Optical.Tests;

public class CapacityDiveTests
{
    [Fact]
    public void A_value_is_rounded_up_only_from_the_threshold()
    {
        Assert.Equal([2.4, 3], PointsOfDive(threshold: 0.3));
        Assert.Equal([2.4, 2], PointsOfDive(threshold: 0.5));
    }

    [Fact]
    public void A_value_is_rounded_the_other_way_where_the_first_leaves_no_solution() =>
        Assert.Equal([2.4, 3], PointsOfDive(threshold: 0.5, mostRented: 0.3));

    /// <summary>The fibers at each point of the first dive, where 2.4 are needed and what is not bought is rented at more cost.</summary>
    private static List<double> PointsOfDive(double threshold, double mostRented = 1)
    {
        var model = new Model();
        var fibers = model.AddInteger("fibers", 0, 5);

        // With two lessors, only the LP sees how little can be rented.
        var rented = model.AddContinuous("first", 0, 1) + model.AddContinuous("second", 0, 1);
        model.Add(fibers + rented >= 2.4);
        model.Add(rented <= mostRented);
        model.Minimize(fibers + (2 * rented));
        var points = new List<double>();
        var solver = new Solver(model);
        solver.Heuristics.Add("capacity-diving", () => new CapacityDive([fibers])
        {
            Threshold = (threshold, threshold),
            Finish = (_, values) =>
            {
                points.Add(Math.Round(values[fibers.Index], 6));
                return false;
            },
        });

        solver.Solve(new SolverOptions { Threads = 1, Separators = [], Heuristics = ["capacity-diving"] });
        return points;
    }
}
