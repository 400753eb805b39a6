using System.Numerics;

namespace BranchCut.Optical;

/// <summary>
/// Checks a design by computing each arc's blocking probability from the routes alone. It shares no code with the solvers.
/// </summary>
public static class ChanceVerifier
{
    /// <summary>Checks that every connection is routed, and that no arc blocks with a probability above alpha.</summary>
    public static Verdict Verify(ChanceProblem problem, ChanceDesign design)
    {
        var faults = FindShapeFaults(problem, design);
        if (faults.Count > 0)
        {
            return new Verdict(design.Cost, faults);
        }

        var alpha = (double)problem.Alpha;
        var loads = LoadsByArc(problem, design);
        for (var arc = 0; arc < loads.Length; arc++)
        {
            var wavelengths = design.Wavelengths[arc];
            var blocking = Blocking(loads[arc], wavelengths);
            var isClose = Math.Abs(blocking - alpha) <= 1e-9 * alpha;
            if (isClose ? !MeetsExactly(loads[arc], wavelengths, problem.Alpha) : blocking > alpha)
            {
                faults.Add(FormattableString.Invariant(
                    $"The arc from {problem.Network.Pair(arc)} blocks with probability {blocking:G6}, above {problem.Alpha}."));
            }
        }

        return WithTerms(problem, design, faults);
    }

    /// <summary>By arc, the probability that more of its connections are on than it has wavelengths.</summary>
    /// <exception cref="ArgumentException">The routes do not carry the problem's demands.</exception>
    public static double[] BlockingProbabilities(ChanceProblem problem, ChanceDesign design)
    {
        RequireShape(problem, design);
        return [.. LoadsByArc(problem, design).Select((loads, arc) => Blocking(loads, design.Wavelengths[arc]))];
    }

    /// <summary>The verdict on a design of the right shape, with its faults against the link terms and route limits too.</summary>
    internal static Verdict WithTerms(ChanceProblem problem, ChanceDesign design, List<string> faults)
    {
        var network = problem.Network;
        faults.AddRange(PlanningChecks.FindFaults(network, problem.Links, design.Wavelengths, "wavelengths"));
        faults.AddRange(PlanningChecks.FindFaults(network, problem.Demands, problem.Limits, design.Routes));
        return new Verdict(PlanningChecks.Cost(network, problem.Links, design.Wavelengths, _ => 1), faults);
    }

    internal static void RequireShape(ChanceProblem problem, ChanceDesign design)
    {
        if (FindShapeFaults(problem, design) is [var fault, ..])
        {
            throw new ArgumentException(fault, nameof(design));
        }
    }

    internal static List<string> FindShapeFaults(ChanceProblem problem, ChanceDesign design)
    {
        var faults = RouteChecks.FindFaults(problem.Network, problem.Demands, design.Routes);
        if (design.Wavelengths.Count != problem.Network.ArcCount || design.Wavelengths.Any(count => count < 0))
        {
            faults.Add("Every arc needs a number of wavelengths that is not negative.");
        }

        return faults;
    }

    private static List<decimal>[] LoadsByArc(ChanceProblem problem, ChanceDesign design)
    {
        var loads = Enumerable.Range(0, problem.Network.ArcCount).Select(_ => new List<decimal>()).ToArray();
        foreach (var (demand, route, amount) in design.Routes)
        {
            foreach (var arc in problem.LoadOf(demand) > 0 ? route.Arcs : [])
            {
                loads[arc].AddRange(Enumerable.Repeat(problem.LoadOf(demand), amount));
            }
        }

        return loads;
    }

    // within[k] is the probability that k connections are on so far; what passes the last entry has blocked.
    private static double Blocking(List<decimal> loads, int wavelengths)
    {
        if (wavelengths >= loads.Count)
        {
            return 0;
        }

        var within = new double[wavelengths + 1];
        within[0] = 1;
        var blocked = 0.0;
        var first = 0;
        var last = 0;
        foreach (var load in loads)
        {
            var on = (double)load;
            var off = (double)(1 - load);
            blocked += within[wavelengths] * on;
            last = Math.Min(last + 1, wavelengths);
            for (var k = last; k >= first; k--)
            {
                within[k] = (within[k] * off) + (k > first ? within[k - 1] * on : 0);
            }

            // Far tails are dropped, which keeps long links quick; they are nothing beside the least alpha, 1e-28.
            for (; first < last && within[first] < 1e-80; first++)
            {
                within[first] = 0;
            }

            for (; last > first && within[last] < 1e-80; last--)
            {
                within[last] = 0;
            }
        }

        // More connections than wavelengths can always block, however the sum underflows.
        return Math.Max(blocked, double.Epsilon);
    }

    // The same recurrence on whole numbers: every probability is multiplied by the product of the loads' denominators.
    private static bool MeetsExactly(List<decimal> loads, int wavelengths, decimal alpha)
    {
        if (wavelengths >= loads.Count)
        {
            return true;
        }

        var within = new BigInteger[wavelengths + 1];
        within[0] = 1;
        var all = BigInteger.One;
        foreach (var load in loads)
        {
            var scale = BigInteger.Pow(10, load.Scale);
            var on = new BigInteger(load * (decimal)scale);
            for (var k = wavelengths; k >= 0; k--)
            {
                within[k] = (within[k] * (scale - on)) + (k > 0 ? within[k - 1] * on : 0);
            }

            all *= scale;
        }

        var alphaScale = BigInteger.Pow(10, alpha.Scale);
        return (all - within.Aggregate(BigInteger.Add)) * alphaScale <= new BigInteger(alpha * (decimal)alphaScale) * all;
    }
}
